format: 1
family: motovario-backstops
shares_its_name: true
part: backstop
maker: Motovario
title: the backstop that H, B and SN gearmotors can have built in; a size is the motor frames that it is priced for
method: built-in-backstop
supplied_with: gear
document: Motovario H, B and SN series, second-hand from the motovario_mr project
offered: {unit: least_frame}
lacks: [holding_torque]
figures: [least_frame, most_frame]
gaps:
  - No torque, mass or order code is at hand.
tables:
  - {file: backstops.csv, where: {series: Built-in}, source: "H page 73, B page 62, SN page 39", status: derived, note: The three bands of frames are this project's.}
  - {file: masses.csv, source: none, status: estimated, note: It is this project's guess at a cam clutch and its cover.}
