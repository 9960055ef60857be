# Numbers in comments are the standard's clauses. docs/quality/methods.md gives the reason for each choice.
id: gost-33277
procedure: external-standard
standard: {en: GOST 33277-2015, ru: ГОСТ 33277-2015}
title: {en: Carotenoids in juice by HPLC, ru: Каротиноиды в соковой продукции методом ВЭЖХ}

calibration: {clause: "8.2", levels: 5, injections: 2, fit: line-on-level-means, minR2: 0.990, lastsMonths: 1}

determination:
  decimals: 1 # 8.5.2
  retentionTolerance: 5 # 8.4
  repeatOffRetention: true # 8.4
  topLevelTimes: 1 # 8.4

result:
  clause: "8.5.2–8.5.5"
  decimals: 1
  byVolume: mg/L
  byMass: mg/kg # choice: the text knows only mg/L
  replicates: critical-range # 8.5.4
  usualDilution: {byVolume: 2, byMass: 10} # 5.2

stability: {deltaTimes: 0.5, partialMixtures: true, oneForAll: true} # 8.3

suitability: # 8.1; the formulas are those of the anions (choice)
  resolution:
    - {analytes: [beta-carotene], partner: lutein, widths: half-height, min: 1.3}
  plates: {analytes: [beta-carotene], constant: 5.54, fromDeadTime: true, min: 4000}

schedule: {checkEveryHours: 24, suitabilityEveryDays: 14} # 8.3: each series; 8.1
comparison: {clause: "10.2", limit: from-deviations}

eachAnalyte:
  levels: [20.2, 10.1, 5, 2.5, 1] # table 2
  range: {from: 1, to: 200} # 1
  precision: # table 3
    - {upTo: 10, repeatability: 14, delta: 25, sigmaRepeatability: 5, sigmaReproducibility: 8}
    - {repeatability: 7, delta: 13, sigmaRepeatability: 2.5, sigmaReproducibility: 4}

analytes:
  - id: beta-carotene
    name: {en: β-carotene, ru: β-каротин}
    aliases: [beta carotene, betacarotene, b-carotene, ß-carotene, β carotene, бета-каротин, бета каротин, b-каротин, E160a]
    retentionMin: [13.8]
    range: {from: 1, to: 250}
  - id: lutein
    name: {en: lutein, ru: лютеин}
    aliases: [E161b]
    retentionMin: [4.6]
    precision:
      - {upTo: 10, repeatability: 17, delta: 28, sigmaRepeatability: 6, sigmaReproducibility: 10}
      - {repeatability: 8, delta: 15, sigmaRepeatability: 3, sigmaReproducibility: 5}
  - id: lycopene
    name: {en: lycopene, ru: ликопин}
    aliases: [ликопен, E160d]
    retentionMin: [13.0]

alerts:
  calibration-fit: {clause: "8.2"}
  no-calibration: {clause: "8.2"}
  calibration-expired: {clause: "8.2"}
  repeatability: {clause: "8.5.3, 8.5.4"}
  retention-time:
    clause: "8.4"
    advice:
      en: This injection is not used. Inject the solution again.
      ru: Этот ввод не учитывается. Введите раствор повторно.
  calibration-stability: {clause: "8.3"}
  resolution:
    clause: "8.1"
    advice:
      en: Results are held. Replace the column, calibrate again and repeat the test.
      ru: Результаты задержаны. Замените колонку, выполните градуировку заново и повторите проверку.
  plates:
    clause: "8.1"
    advice:
      en: Results are held. Replace the column, calibrate again and repeat the test.
      ru: Результаты задержаны. Замените колонку, выполните градуировку заново и повторите проверку.
  chart-repeatability: {clause: "11"}
  chart-precision: {clause: "11"}
  chart-trueness: {clause: "11"}

cautions:
  sampleKeepsHours: 2 # 5.3
  levelsAssumePurity: true # 7.3.1
  onBias:
    en: "The nominal levels assume the purities of section 4, such as 90 % for lycopene: send concentrations if yours differ."
    ru: "Номинальные уровни предполагают чистоту веществ из раздела 4, например 90 % для ликопина: при иной чистоте передайте концентрации."
