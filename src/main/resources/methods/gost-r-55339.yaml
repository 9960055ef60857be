# Numbers in comments are the standard's clauses. docs/quality/methods.md gives the reason for each choice.
id: gost-r-55339
procedure: external-standard
standard: {en: GOST R 55339-2012, ru: ГОСТ Р 55339-2012}
title: {en: Anions in juice by ion chromatography, ru: Анионы в соковой продукции методом ионной хроматографии}

calibration: {clause: "7.3", levels: 4, injections: 1, fit: area-on-concentration, minR2: 0.9997}

determination:
  decimals: 3 # 8
  peaksExpected: true
  retentionTolerance: 5 # choice
  topLevelTimes: 1 # 7.4

# No usual dilution: juice is diluted into the range (6.2.1), so the range bounds the injected solution.
result: {clause: "8", decimals: 2, byVolume: mg/L, byMass: mg/kg, replicates: new-pair}

stability: {deltaTimes: 0.84} # choice

suitability: # 4.2, annex А
  resolution:
    - {widths: half-height, min: 1.3, mustShow: true}
  plates: {analytes: [chloride], constant: 5.54, fromDeadTime: true, min: 4000}

schedule: {suitabilityAfterMaintenance: true}
comparison: {clause: "9.2", limit: reproducibility}

eachAnalyte:
  levels: [50, 25, 5, 1] # table 1
  range: {from: 1, to: 50} # 1
  precision: # table 2
    - {repeatability: 8, reproducibility: 14, delta: 10, sigmaRepeatability: 3, sigmaReproducibility: 5}

analytes:
  - id: chloride
    name: {en: chloride, ru: хлорид}
    aliases: [Cl, Cl-, chlorides, chloride ion, хлориды, хлорид-ион, хлорид-ионы]
    levels: [40, 12.5, 2.5, 0.5]
    range: {from: 0.5, to: 40}
    precision:
      - {repeatability: 11, reproducibility: 17, delta: 12, sigmaRepeatability: 4, sigmaReproducibility: 6}
  - id: nitrate
    name: {en: nitrate, ru: нитрат}
    aliases: [NO3, NO3-, nitrates, nitrate ion, нитраты, нитрат-ион, нитрат-ионы]
    levels: [30, 12.5, 2.5, 0.5]
    range: {from: 0.5, to: 30}
  - id: phosphate
    name: {en: phosphate, ru: фосфат}
    aliases: [PO4, PO43-, PO4 3-, PO4-3, PO4(3-), PO4^3-, HPO4, HPO42-, phosphates, orthophosphate, phosphate ion, фосфаты, ортофосфат, фосфат-ион, фосфат-ионы]
  - id: sulfate
    name: {en: sulfate, ru: сульфат}
    aliases: [SO4, SO42-, SO4 2-, SO4-2, SO4--, SO4(2-), SO4^2-, sulphate, sulfates, sulphates, sulfate ion, сульфаты, сульфат-ион, сульфат-ионы]

alerts:
  calibration-fit: {clause: "7.3"}
  no-calibration: {clause: "7.3"}
  repeatability: {clause: "9.1"}
  spike-amount: {clause: "9.3"}
  spike-recovery: {clause: "9.3"}
  resolution:
    clause: "4.2"
    advice:
      en: Results are held. Adjust the eluent or the gradient, or else take another column, and repeat the test.
      ru: Результаты задержаны. Скорректируйте состав элюента или градиент, а если это не поможет, замените колонку, и повторите проверку.
  plates:
    clause: "4.2"
    advice:
      en: Results are held. Adjust the eluent or the gradient, or else take another column, and repeat the test.
      ru: Результаты задержаны. Скорректируйте состав элюента или градиент, а если это не поможет, замените колонку, и повторите проверку.

cautions:
  onBias:
    en: "Clause 6.3 weighs a salt, and its levels are of the anion: check that the concentrations allow for that."
    ru: "В пункте 6.3 взвешивают соль, а уровни даны по аниону: проверьте, что концентрации это учитывают."
