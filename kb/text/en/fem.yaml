about: check each tooth by finite elements
part_option: only this stage or pair
wheel_option: only the pinion (1) or the wheel (2)
wear_option: the wear of the working flank, as the loss of span
rim_option: the thickness of the rim under the teeth, if the gear is not solid
title: Tooth stress by finite elements
basis: The nominal force acts at the outer point of single contact, with no load factors. The formula puts it at the tip, and so usually gives more.
legend: von Mises stress, MPa
wheel 1: pinion
wheel 2: wheel
status pass: holds
status fail: overstressed
status unknown: strength not judged
row root_stress: root stress, greatest principal
row sound_stress: the same, unworn and solid
row formula_stress: formula's stress for a new tooth, same force
row permissible_stress: permissible stress
row load_factor: load factor for bending
row utilisation: utilisation, with the load factor
row von_mises: von Mises stress, both fillets
row deflection: deflection along the force
row tangential_force: tangential force
row normal_force: force normal to the flank
row load_diameter: diameter at which it acts
row width: carrying width
row wear: wear
row rim: rim thickness
row elements: quadratic elements
row change: change at the last refinement
refused: "{name}: not solved: {reason}"
not_installed: "finite elements need the package {name}; install it with: pip install \"gearaudit[stress]\""
no_part: no cylindrical stage or pair was found
unknown_part: "there is no stage or pair “{name}”; there are: {known}"
no_wheel: "“{text}” is neither 1, the pinion, nor 2, the wheel"
too_many: there are more than {limit} gears; name one stage or pair
ring: internal teeth are not modelled, because their fillet depends on the shaper cutter
not_whole: the number of teeth, {z}, is not whole
few_teeth: the gear is too small to have three teeth on a rim
no_rack: a rack with this angle and depth comes to a point before it reaches the root
no_contact: the teeth do not reach each other on their involutes
apart: these teeth and shifts mesh at {needed} mm, not at the centre distance of {stated} mm
worn_through: a wear of {wear} mm leaves no tooth
no_flank: the tooth is so undercut or pointed that it has no involute where the force acts
thin_rim: the rim must be at least {least} mm thick
thick_rim: the rim can be at most {most} mm thick; leave it out for a solid gear
no_outline: these sizes give no tooth that can be divided into elements
assumed teeth spur: The kind of teeth is not stated. They are taken as spur.
assumed teeth helical: Neither the kind of teeth nor a shift is stated. They are taken as helical, to fit the centre distance.
virtual: Solved as the virtual spur gear of {z} teeth. The relief from the helix of {beta}° is left out, here and in the formula.
undercut: The tooth is undercut, and is solved so. If the undercut shortens the contact, the force acts higher and the stress is greater.
pointed: The tooth is pointed, and ends {loss} mm below its tip circle.
low_ratio: The contact ratio is {ratio}, so the force acts at the tip.
high_ratio: The contact ratio is {ratio}, so no pair is ever alone. The whole force is put at the inner point of double contact.
on_rim: A rim's bending relieves the loaded fillet and strains the other one, so the greater of the root and von Mises stresses is judged.
rim: The rim is only {share} of the tooth's depth. The stress then depends on how the rim is held, and a crack may run through it.
unsettled: The stress still changed by over 1 % at the finest elements, as it does at a sharp corner.
no_factor: The load factor for bending is not known, so the utilisation is at least this.
try: Try a worn flank or a thin rim. Empty fields leave the gear as the file has it.
which: Gear
every: all
solve: Solve
save: Save the maps
solving: Solving…
