"""The relations of the normal form."""

from ontologic.facts.schema import Input


def _input(signature: str, meaning: str) -> Input:
    name, *arguments = signature.split()
    return Input(name, tuple(arguments), meaning, public=False)


STATED = (
    _input("el_sub Class Super Axiom", "Class is a subclass of Super."),
    _input("el_necessary Class Part Axiom", "Part is a conjunct of the definition of Class."),
    _input("el_sufficient Definition Class Axiom", "What meets Definition is a Class."),
    _input("el_disjoint Class Position Axiom", "Class is one of three or more disjoint classes."),
    _input("el_sub_role Role Super Axiom", "Role is a subproperty of Super."),
    _input("el_chain First Second Role Axiom", "First followed by Second implies Role."),
    _input("el_transitive Role Axiom", "Role is transitive."),
    _input("el_range Role Class Axiom", "Every value of Role is a Class."),
    _input("el_functional Role Axiom", "Nothing has two values for Role."),
    _input("el_disjoint_roles Role Other Axiom", "Nothing has one value for both Role and Other."),
    _input("el_key Class Start Axiom", "Class has a key, whose properties are listed from Start."),
    _input("el_then_class Body Class Axiom", "What matches a SWRL rule's Body is a Class."),
    _input("el_then_role Body Role Axiom", "Role relates the two that match Body."),
    _input("el_then_value Body Role Axiom", "The data property Role relates the two that do."),
    _input("el_then_same Body Axiom", "The two that match Body are the same."),
    _input("el_then_different Body Axiom", "The two that match Body differ."),
    _input("el_beyond Kind Axiom", "The rules may miss consequences of this axiom."),
)
STRUCTURAL = (
    _input("el_conjunct Whole Part", "Part is a conjunct of Whole, which is used as a superclass."),
    _input("el_pair Left Right Both", "What is a Left and a Right is a Both."),
    _input("el_some Some Role Target", "The superclass Some is: Role some Target."),
    _input("el_restriction Filler Role Some", "The subclass Some is: Role some Filler."),
    _input("el_successor Target Role", "Target holds only values of Role, which may have a range."),
    _input("el_member Member Union", "Member is one of the members of the subclass Union."),
    _input("el_cases Union Left Right", "The superclass Union is: Left or Right."),
    _input("el_self Self Role", "Self holds what Role relates to itself."),
    _input("el_value Some Property Value", "Some holds what has Value for a data property."),
    _input("el_nominal Nominal Individual", "Nominal is the class of just Individual."),
    _input("el_inverse Role Inverse", "Inverse is Role, read backwards."),
    _input(
        "el_narrowed Target Role Value", "Value holds the members of Target that Role leads to."
    ),
    _input("el_only Only Role Filler", "The superclass Only is: Role only Filler."),
    _input("el_at_most_one Max Role Filler", "The superclass Max is: Role max 1 Filler."),
    _input("el_key_property List Role Rest", "A list of a key's properties is Role, then Rest."),
    _input("el_individual Nominal", "An individual, where ranges or rules beyond EL use it."),
    _input("el_named Nominal", "An individual that has a name, where a key or a rule may need it."),
    _input("el_literal Value", "A literal, where rules beyond EL have a use for it."),
    _input("el_exact Value", "A literal whose value no other one has."),
    _input("el_class Class", "A named class other than owl:Thing and owl:Nothing."),
    _input("el_role Role", "A property, or the start of a chain."),
    _input("el_property Role Kind", "A named ObjectProperty or DataProperty."),
    _input("el_probe Role Source Target", "Source is: Role some Target. No axiom mentions either."),
    _input("el_goal Class", "A class whose subsumers are wanted."),
    _input("el_question Sub Super", "A subsumption that is asked about."),
)
PATTERNS = (
    _input("el_if_class Atom Class", "Atom, in the body of a SWRL rule, asks for a Class."),
    _input("el_if_role Atom Role", "Atom asks for two that Role relates."),
    _input("el_if_same Atom", "Atom asks for two that are the same."),
    _input("el_if_different Atom", "Atom asks for two that differ."),
    _input("el_path First Second Atoms", "The pattern Atoms is First followed by Second."),
    _input("el_both One Other Atoms", "Atoms relates two that One and Other both do."),
    _input("el_any_two One Other Atoms", "Atoms relates any match of One to any match of Other."),
    _input("el_reversed Given Atoms", "Atoms is Given, read backwards."),
    _input("el_start Given Atoms", "Atoms holds of what Given relates to something."),
)
RELATIONS = STATED + STRUCTURAL + PATTERNS

TOP_ROLE, BOTTOM_ROLE = "owl:topObjectProperty", "owl:bottomObjectProperty"
TOP_DATA_ROLE, BOTTOM_DATA_ROLE = "owl:topDataProperty", "owl:bottomDataProperty"
ANY_VALUE = "rdfs:Literal"
