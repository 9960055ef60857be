# Numbers in comments are the standard's clauses. docs/quality/methods.md gives the reason for each choice.
id: gost-34229
procedure: external-standard
standard: {en: GOST 34229-2017, ru: ГОСТ 34229-2017}
title: {en: Synthetic dyes in juice by HPLC, ru: Синтетические красители в соковой продукции методом ВЭЖХ}

calibration:
  clause: "6.6"
  levels: 5
  injections: 2
  fit: concentration-on-area
  maxLevelDeviation: 10 # choice: the limit of the stability check
  inParts: true # 6.3.1
  stock: {nominal: 100, min: 80, max: 110} # 6.3.3–6.3.5; the bounds are a choice

determination:
  retentionTolerance: 5 # А.2
  topLevelTimes: 2 # choice: the stated range reaches twice the top level

result:
  clause: "8.1–8.3"
  decimals: 1
  byVolume: mg/L
  byMass: mg/kg
  replicates: critical-range # 8.2
  usualDilution: {byVolume: 10, byMass: 50} # 7.1

stability: {limit: 10, partialMixtures: true, firstFailureVoids: true} # 6.6

suitability: # annex А
  resolution:
    - {widths: base, min: 4, withinWavelength: true} # choice: across wavelengths table А.1 itself would fail
  plates: {constant: 5.545, ofCalibration: {level: 3, percent: 90}}
  maxAsymmetry: 2.5

schedule: {checkLevels: [4, 5], suitabilityEveryDays: 14}
comparison: {clause: "8.4", limit: from-limits}

eachAnalyte:
  levels: [0.5, 1, 2.5, 5, 10] # table 2
  range: {from: 5, to: 200} # 1
  rangeByMass: {from: 25, to: 1000}
  precision: # table 5
    - {repeatability: 9, reproducibility: 16, delta: 14}

analytes: # molar mass and absorptivity: table 1; wavelength: table 3; retention: table А.1
  - id: E102
    name: {en: tartrazine (E102), ru: тартразин (Е102)}
    aliases: [E 102, E-102, tartrazine, тартразин, FD&C yellow 5]
    retentionMin: [12.69]
    wavelengthNm: 420
    molarMass: 534.36
    absorptivity: 24300
  - id: E104
    name: {en: quinoline yellow (E104), ru: жёлтый хинолиновый (Е104)}
    aliases: [E 104, E-104, quinoline yellow, quinoline yellow WS, жёлтый хинолиновый, хинолиновый жёлтый]
    retentionMin: [18.36, 21.35]
    severalPeaks: true
    wavelengthNm: 420
    molarMass: 477.0
    absorptivity: 22500
  - id: E110
    name: {en: sunset yellow FCF (E110), ru: жёлтый «солнечный закат» (Е110)}
    aliases: [E 110, E-110, sunset yellow, sunset yellow FCF, orange yellow S, FD&C yellow 6, солнечный закат, жёлтый солнечный закат, жёлтый «солнечный закат», 'жёлтый "солнечный закат"', жёлтый «солнечный закат» FCF]
    retentionMin: [19.98]
    wavelengthNm: 500
    molarMass: 452.37
    absorptivity: 22200
  - id: E122
    name: {en: azorubine (E122), ru: азорубин (Е122)}
    aliases: [E 122, E-122, azorubine, azorubin, carmoisine, азорубин, кармуазин]
    retentionMin: [27.55]
    wavelengthNm: 510
    molarMass: 502.43
    absorptivity: 14500
  - id: E124
    name: {en: ponceau 4R (E124), ru: понсо 4R (Е124)}
    aliases: [E 124, E-124, ponceau 4R, ponceau, cochineal red A, понсо 4R, понсо 4Р, понсо, пунцовый 4R]
    retentionMin: [19.05]
    wavelengthNm: 510
    molarMass: 604.47
    absorptivity: 120200
  - id: E129
    name: {en: allura red AC (E129), ru: красный очаровательный АС (Е129)}
    aliases: [E 129, E-129, allura red, allura red AC, FD&C red 40, красный очаровательный, красный очаровательный АС, очаровательный красный]
    retentionMin: [22.59]
    wavelengthNm: 510
    molarMass: 496.42
    absorptivity: 241000
  - id: E131
    name: {en: patent blue V (E131), ru: синий патентованный V (Е131)}
    aliases: [E 131, E-131, patent blue, patent blue V, синий патентованный, синий патентованный V, патентованный синий, патентованный синий V]
    retentionMin: [36.32]
    wavelengthNm: 620
    molarMass: 579.71
    absorptivity: 229000
  - id: E132
    name: {en: indigo carmine (E132), ru: индигокармин (Е132)}
    aliases: [E 132, E-132, indigo carmine, indigocarmine, indigotine, FD&C blue 2, индигокармин, индиготин]
    retentionMin: [15.28]
    wavelengthNm: 620
    molarMass: 466.35
    absorptivity: 8100
  - id: E133
    name: {en: brilliant blue FCF (E133), ru: синий блестящий FCF (Е133)}
    aliases: [E 133, E-133, brilliant blue, brilliant blue FCF, FD&C blue 1, синий блестящий, синий блестящий FCF, бриллиантовый голубой, бриллиантовый голубой FCF, бриллиантовый синий]
    retentionMin: [30.22]
    wavelengthNm: 620
    molarMass: 792.85
    absorptivity: 112000

alerts:
  calibration-fit: {clause: "6.6"}
  no-calibration: {clause: "6.6"}
  stock-concentration: {clause: "6.3.3–6.3.5"}
  repeatability: {clause: "8.2"}
  retention-time:
    clause: "А.2"
    advice:
      en: Run a stability check of the calibration.
      ru: Проверьте стабильность градуировки.
  calibration-stability: {clause: "6.6"}
  plates: {clause: "А.3"}
  resolution: {clause: "А.4"}
  asymmetry: {clause: "А.5"}
  chart-repeatability: {clause: "9"}
  chart-precision: {clause: "9"}
  chart-trueness: {clause: "9"}
