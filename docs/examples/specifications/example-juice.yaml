# Made-up limits. Enter those that bind your laboratory.
id: example-juice
title: {en: Made-up limits for apple juice, ru: Вымышленные нормативы для яблочного сока}
source: {en: an example contract, ru: пример договора}
products: [apple juice]
decisionRule: guarded
limits:
  - {analyte: glucose, min: 15, max: 35, unit: g/L}
  - {name: glucose-to-fructose, ratio: [glucose, fructose], max: 0.6}
  - {name: total-sugars, sum: [sucrose, glucose, fructose], min: 80, unit: g/L}
  - {analyte: nitrate, max: 15, unit: mg/kg}
