format: 1
family: abm-brakes
shares_its_name: true
part: brake
maker: ABM
title: brakes on motors; a size is the brake and the motor's frame
method: motor-brake
document: ABM motor catalogue
supplied_with: motor
offered: {unit: torque}
lacks: [diameter, faces]
figures: [motor_frame]
gaps:
  - These are the brakes of ABM's own motors. They stand for the brake that the motor's maker fits to that frame.
  - No mass and no work of a stop are printed.
tables:
  - {file: brakes.csv, source: page 7}
  - file: masses.csv
    source: page 7
    status: estimated
    note: It is a tenth over what a brake of this frame or this torque adds to NORD's, Motovario's and Motive's motors.
