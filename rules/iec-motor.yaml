format: 1
method: iec-motor
part: motor
title: IEC motors at their rated point
plain: true

notes:
  - when: motor.family == "iec-motors"
    text: The motor stands for its IEC frame at 400 V and 50 Hz. It is older than IE3 and not a product to order.

not_checked:
  - Heating of the motor by its starts.
