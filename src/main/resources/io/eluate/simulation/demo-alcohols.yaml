# The simulated laboratory's own method. Its figures are made up.
id: demo-alcohols
standard: {en: SOP 7 (simulated), ru: СОП 7 (модель)}
title: {en: Methanol and ethanol in juice by headspace GC, ru: Метанол и этанол в соке методом парофазной ГХ}

calibration:
  clause: 5
  levels: 5
  injections: 1
  fit: line
  weight: 1/x2
  minR2: 0.995
  maxLevelDeviation: 10
  maxLowestLevelDeviation: 15

result: {clause: 6, significantDigits: 3, byVolume: mg/L, replicates: mean}
stability: {limit: 10}

internalStandards:
  - id: propanol
    name: {en: propan-1-ol, ru: пропанол-1}
    concentration: 100
    recovery: {from: 70, to: 130}

eachAnalyte:
  internalStandard: propanol
  levels: [2, 5, 20, 50, 200, 500]
  precision: [{repeatability: 6, reproducibility: 12, delta: 10}]

analytes:
  - {id: methanol, name: {en: methanol, ru: метанол}}
  - {id: ethanol, name: {en: ethanol, ru: этанол}}
