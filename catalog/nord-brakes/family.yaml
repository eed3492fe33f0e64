format: 1
family: nord-brakes
shares_its_name: true
part: brake
maker: NORD
title: brakes on motors; a size is the brake and the motor's frame
method: motor-brake
document: NORD G1035
supplied_with: motor
offered: {unit: torque}
lacks: [diameter, faces]
figures: [motor_frame, "stop_work [J]"]
gaps:
  - These are the brakes of NORD's own motors. They stand for the brake that the motor's maker fits to that frame.
tables:
  - file: brakes.csv
    where: {series: BRE}
    source: pages A21 and B55
    note: Each can be set down by half. Its mass is that of the motor with it, less that without.
