format: 1
family: hk
part: gear_unit
maker: TGE
title: HK crane gear units with extended centre distance
method: hk
document: TGE HK catalogue, 07/2021
offered: {unit: torque, output: output_shaft}
gaps:
  - The rating pages of HK4 are missing; its torques are those of HK3 and its ratios are nominal.
  - No thermal rating is published.
  - Exact ratios are lost for size 07 from ratio 18, size 20 at 50, and sizes 21 and 22 from 56.
  - Size 13 at ratio 50 and sizes 17 to 19 at ratio 50 cannot be read with certainty and are left out.
  - One weight is printed for all output types. Hollow shafts above size 18 (splined, 14) are on request.
errata: errata.csv
tables:
  - {file: ratio-tolerance.csv, source: section 8, status: derived, note: "The printed exact ratios lie up to 7 % from the nominal ones; so may those that are lost."}
  - {file: series.csv, source: "section 3, step 4"}
  - file: hk3-torque-05-13.csv
    where: {series: HK3}
    across: size
    figure: torque [kN·m]
    source: section 8, HK305 to HK313
    status: corrected
    note: >-
      Nine headings are printed over eight columns, so sizes 07 to 12 stand over the next size's 30, 35.7,
      57, 64, 78 and 91 kN·m. Each torque is given to the size that its power rows confirm.
  - file: hk3-torque-14-22.csv
    where: {series: HK3}
    across: size
    figure: torque [kN·m]
    source: section 8, HK314 to HK322
  - file: hk3-torque-derived.csv
    where: {series: HK3}
    source: section 8, power rows
    status: derived
    note: The torque cell is lost; it follows from the printed power by T2N = 9.55 P1N / n2N.
  - file: hk3-exact-ratios.csv
    where: {series: HK3}
    across: size
    figure: exact_ratio
    source: section 8
    note: An exact ratio belongs to the torque printed beside it.
  - file: hk4-torque.csv
    where: {series: HK4}
    across: size
    figure: torque [kN·m]
    source: sections 7, 8 and 11
    status: derived
    note: >-
      HK4's rating pages are missing. The torque is that of the same size of HK3, as the worked example's
      60 kW at 10 rpm confirms for size 10; the ratios are the R20 numbers in the size's input-shaft bands.
  - {file: input-shafts.csv, source: "section 11, d1"}
  - file: input-shafts-unclear.csv
    source: section 11, d1
    status: derived
    note: The smaller shaft (110 and 120 mm) may start at ratio 31.5 or 35.5; the larger one is taken.
  - file: housings.csv
    source: section 11
    note: Length is a, width b, height H and centre distance E; shaft ends are not included.
  - file: outputs.csv
    across: output
    figure: output_shaft [mm]
    source: sections 11 and 14
    note: Shaft, bore, or the outer diameter of the spline or gear.
  - {file: solid-shaft-lengths.csv, where: {output: solid}, source: "section 11, E2"}
