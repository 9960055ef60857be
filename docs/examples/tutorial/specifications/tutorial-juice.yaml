# Made-up limits. Enter those that bind your laboratory.
id: tutorial-juice
title: {en: Made-up limits for juice, ru: Вымышленные нормативы для сока}
source: {en: the tutorial, ru: учебный пример}
products: [simulated juice]
decisionRule: guarded
limits:
  - {analyte: glucose, min: 15, max: 35, unit: g/L}
  - {analyte: sucrose, max: 30, unit: g/L}
