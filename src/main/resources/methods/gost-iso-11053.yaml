# Numbers in comments are the standard's clauses, and in brackets its formulas. docs/quality/methods.md gives the reason for each choice.
id: gost-iso-11053
procedure: cocoa-butter-equivalents
standard: {en: GOST ISO 11053-2015, ru: ГОСТ ISO 11053-2015}
title: {en: Cocoa butter equivalents in milk chocolate, ru: Эквиваленты масла какао в молочном шоколаде}

peaks:
  - {id: PSB, name: {en: PSB}, aliases: [ПСБ, 1-palmitoyl-2-stearoyl-3-butyroyl-glycerol, 1-palmitoyl-2-stearoyl-3-butyroylglycerol]}
  - id: cholestane
    name: {en: α-cholestane, ru: α-холестан}
    aliases: [alpha-cholestane, a-cholestane, 5α-cholestane, 5-α-cholestane, 5-alpha-cholestane, 5alpha-cholestane, 5a-cholestane, холестан, альфа-холестан, 5α-холестан]
  - {id: POP, name: {en: POP}, aliases: [ПОП, "1,3-dipalmitoyl-2-oleoyl-glycerol"]}
  - {id: POS, name: {en: POS}, aliases: [ПОС, POSt, 1-palmitoyl-2-oleoyl-3-stearoyl-glycerol]}
  - {id: POO, name: {en: POO}, aliases: [ПОО, "1-palmitoyl-2,3-dioleoyl-glycerol"]}
  - {id: SOS, name: {en: SOS}, aliases: [СОС, StOSt, "1,3-distearoyl-2-oleoyl-glycerol"]}
  - {id: SOO, name: {en: SOO}, aliases: [СОО, StOO, "1-stearoyl-2,3-dioleoyl-glycerol"]}
  - {id: solvent, name: {en: solvent, ru: растворитель}, severalPeaks: true}

psb: {clause: "9.1.1", ratios: [6.4, 4.8, 3.2, 1.6, 0.8], injections: 2, maxDeviation: 5} # 8.1, 10.2.2

tags:
  clause: "9.2.1, 9.3.1"
  injections: 3
  minFactor: 0.80 # 10.2.2
  maxFactor: 1.20
  maxDeviation: 5
  each: # ofFive: 9.3.1; coefficient: (18); ofAll: 9.2.1; inMilkFat: 9.2.3
    - {id: POP, ofFive: 18.14, coefficient: 1.52, detection: {ofAll: 16.00, inMilkFat: 3.99}}
    - {id: POS, ofFive: 44.68, coefficient: -1.47, detection: {ofAll: 39.40, inMilkFat: 2.19}}
    - {id: POO, ofFive: 2.26, coefficient: 1.09}
    - {id: SOS, ofFive: 31.63, coefficient: 1.29, detection: {ofAll: 27.90, inMilkFat: 0.45}}
    - {id: SOO, ofFive: 3.29, coefficient: 0.26} # misprinted as a second SOS

milkFat: {intercept: 0.19, slope: 44.04} # (4)
decision: {intercept: 44.03, slope: -0.73} # (14)

equivalents:
  intercept: -4.24 # (18)
  milkFat: -0.23
  lowerLimit: 0.5 # 1
  error: 0.7 # 1
  repeatability: 0.3 # 11.2
  reproducibility: 0.6 # 11.3
  legalLimit: 5.0 # 7.3.2

weighingsAgreeWithin: 0.1 # 7.3.3

suitability: # 10.2.1; the figures for PSB and cholestane are a choice
  resolution:
    - {analytes: [POS], partner: POO, widths: base, min: 1}
    - {analytes: [SOS], partner: SOO, widths: base, min: 1}
    - {analytes: [PSB], widths: base, min: 1}
    - {analytes: [cholestane], widths: base, min: 1.5}

schedule: {suitabilityAfterMaintenance: true}

entries:
  psb-in-fat: {name: {en: PSB in the fat, ru: PSB в жире}, clause: "9.1.2", decimals: 2}
  milk-fat-in-fat: {name: {en: milk fat in the fat, ru: молочный жир в жире}, clause: "9.1.3", decimals: 2}
  cbe-in-fat: {name: {en: equivalents in the fat, ru: эквиваленты масла какао в жире}, clause: "9.2.4, 9.3.3", decimals: 1}
  total-fat: {name: {en: total fat, ru: общий жир}, clause: "7.3.3", decimals: 2}
  milk-fat: {name: {en: milk fat, ru: молочный жир}, clause: "9.1.4", decimals: 2}
  cbe: {name: {en: cocoa butter equivalents, ru: эквиваленты масла какао}, clause: "9.3.4", decimals: 1}

alerts:
  response-factor: {clause: "10.2.2"}
  no-calibration: {clause: "9.1.1, 9.2.1, 9.3.1"}
  repeatability: {clause: "7.3.3, 11.2"}
  cbe-limit: {clause: "7.3.2"}
  resolution:
    clause: "10.2.1"
    advice:
      en: Results are held. Tune the sample size, the temperatures and the carrier flow, and repeat the test.
      ru: Результаты задержаны. Подберите объём пробы, температуры и расход газа-носителя и повторите проверку.
