# Made-up limits for the demo's simulated samples. They bind nobody.
id: demo-orange-juice
title: {en: Made-up limits for orange juice, ru: Вымышленные нормативы для апельсинового сока}
source: {en: a simulated contract, ru: вымышленный договор}
products: [Orange juice]
decisionRule: guarded
limits:
  - {analyte: sucrose, min: 10, max: 70, unit: g/L}
  - {analyte: sorbitol, max: 2, unit: g/L}
  - {name: total-sugars, sum: [sucrose, glucose, fructose], min: 50, unit: g/L}
  - {name: glucose-to-fructose, ratio: [glucose, fructose], min: 0.5, max: 1.6}
  - {analyte: nitrate, max: 25, unit: mg/L}
