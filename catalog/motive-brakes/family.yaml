format: 1
family: motive-brakes
shares_its_name: true
part: brake
maker: Motive
title: brakes on motors; a size is the motor's frame
method: motor-brake
document: Motive motor catalogue, and its ATDC leaflet
supplied_with: motor
offered: {unit: torque}
lacks: [diameter, faces]
figures: [motor_frame]
gaps:
  - These are the brakes of Motive's own motors. They stand for the brake that the motor's maker fits to that frame.
  - No range of adjustment and no work of a stop are printed.
tables:
  - file: brakes.csv
    where: {series: ATDC}
    source: page 12, and the leaflet
    note: The leaflet prints lower torques than the catalogue, and the lower are taken.
  - file: masses.csv
    source: page 12
    status: estimated
    note: It is a tenth over what a brake of this frame adds to NORD's, Motovario's and Motive's motors.
