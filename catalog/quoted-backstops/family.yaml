format: 1
family: quoted-backstops
shares_its_name: true
part: backstop
maker: Any maker
title: backstops to be quoted; these are no products, only steps of the rating to ask for
method: quoted-backstop
document: this project
offered: {unit: holding_torque}
figures: [to_be_quoted]
tables:
  - {file: steps.csv, where: {series: Backstop}, source: the R5 series, status: derived, note: It is the rating to ask for.}
  - file: masses.csv
    source: Changzhou Suma's holdbacks
    status: estimated
    note: It is one and a half times that of a catalogued holdback of this torque, so that being unknown is no advantage.
