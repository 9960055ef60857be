# Numbers in comments are the standard's clauses. docs/quality/methods.md gives the reason for each choice.
id: gost-r-53766
procedure: external-standard
standard: {en: GOST R 53766-2009, ru: ГОСТ Р 53766-2009}
title: {en: Sugars and sorbitol in juice by HPLC, ru: Сахара и сорбит в соковой продукции методом ВЭЖХ}

calibration: {clause: "7.3", levels: 4, injections: 1, fit: area-on-concentration, minR2: 0.9997}

determination:
  decimals: 3 # 8
  peaksExpected: true
  retentionTolerance: 5 # choice
  topLevelTimes: 1 # 7.4
  repeatBelowLowestLevel: true # 7.4
  singlePoint: true # 8

result:
  clause: "8"
  decimals: 2
  byVolume: g/L
  byMass: g/kg # printed as %, and meant per mille as in 9.3
  replicates: new-pair # 9.1
  usualDilution: {byVolume: 20, byMass: 100} # 6.2

stability: {deltaTimes: 0.84, upperBand: true} # choice

suitability: # choice: the standard has no test
  resolution:
    - {widths: base, min: 1, mustShow: true}

schedule: {}
comparison: {clause: "9.2", limit: reproducibility}

eachAnalyte:
  levels: [16, 0.5, 1, 4] # table 1
  range: {from: 1, to: 650} # 1
  detectionLimit: 0.3

analytes: # precision: table 2
  - id: sucrose
    name: {en: sucrose, ru: сахароза}
    aliases: [saccharose, D-sucrose, D-(+)-sucrose, D(+)-sucrose, D-сахароза, Suc, C12H22O11]
    retentionMin: [7.038]
    precision:
      - {upTo: 50, repeatability: 15, reproducibility: 22, delta: 16}
      - {repeatability: 2, reproducibility: 5, delta: 4}
  - id: glucose
    name: {en: glucose, ru: глюкоза}
    aliases: [D-glucose, D-(+)-glucose, D(+)-glucose, dextrose, D-глюкоза, декстроза, Glc]
    retentionMin: [8.137]
    precision:
      - {upTo: 50, repeatability: 6, reproducibility: 16, delta: 12}
      - {repeatability: 4, reproducibility: 6, delta: 5}
  - id: fructose
    name: {en: fructose, ru: фруктоза}
    aliases: [D-fructose, D-(-)-fructose, D(-)-fructose, levulose, laevulose, D-фруктоза, Fru]
    retentionMin: [9.827]
    precision:
      - {upTo: 50, repeatability: 12, reproducibility: 15, delta: 11}
      - {repeatability: 5, reproducibility: 9, delta: 6}
  - id: sorbitol
    name: {en: sorbitol, ru: сорбит}
    aliases: [D-sorbitol, glucitol, D-glucitol, сорбитол, D-сорбит, D-сорбитол, E420, C6H14O6]
    retentionMin: [14.748]
    range: {from: 0.3, to: 60}
    detectionLimit: 0.1
    precision:
      - {upTo: 3, repeatability: 17, reproducibility: 23, delta: 16}
      - {repeatability: 7, reproducibility: 13, delta: 10}

alerts:
  calibration-fit: {clause: "7.3"}
  no-calibration: {clause: "7.3"}
  repeatability: {clause: "9.1"}
  spike-amount: {clause: "9.3"}
  spike-recovery: {clause: "9.3"}

cautions:
  onBias:
    en: "Clause 6.2.2 names a dilution of 1:20, and then describes two such steps: check that the preparation lists the steps that were made."
    ru: "В пункте 6.2.2 названо разбавление 1:20, а описаны две такие ступени: проверьте, что в подготовке указаны выполненные."
