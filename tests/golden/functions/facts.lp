text(1, "Left Arm"). text(2, "left arm"). text(3, "Zone of B"). text(4, 4).
next("arm", "Upper Limb"). next("limb", "Body"). next("leg", "Foot").
