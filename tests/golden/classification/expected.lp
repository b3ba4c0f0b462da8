% outputs: inferred_is_a inferred_equivalent unsatisfiable_class
inferred_is_a("ex:ArmInjury", "ex:Injury").
inferred_is_a("ex:Finger", "ex:ArmPart").
inferred_is_a("ex:FingerCut", "ex:ArmInjury").
inferred_is_a("ex:Hand", "ex:ArmPart").
inferred_equivalent("ex:Arm", "ex:UpperLimb").
inferred_equivalent("ex:UpperLimb", "ex:Arm").
unsatisfiable_class("ex:Muddle").
unsatisfiable_class("ex:MuddlePart").
