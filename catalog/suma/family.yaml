format: 1
family: suma
shares_its_name: true
part: backstop
maker: Changzhou Suma
title: low-speed holdbacks with a torque arm
method: plain-backstop
document: Changzhou Suma, product pages
offered: {unit: holding_torque}
figures: ["max_speed [rpm]"]
gaps:
  - There is one source for these figures, and the masses are those for shipping.
tables:
  - {file: holdbacks.csv, where: {series: BC-MA}, source: BC-MA}
