# AN EXAMPLE. Every figure is made up: this is not a validated method. docs/quality/own-methods.md explains each key.
id: example-caffeine
standard: Example SOP 12
title: {en: Caffeine and theobromine in drinks (example), ru: Кофеин и теобромин в напитках (пример)}

calibration: {clause: 7.1, levels: 4, injections: 1, fit: area-on-concentration, minR2: 0.999, lastsMonths: 3}

result:
  clause: 7.10
  decimals: 1
  byVolume: mg/L
  byMass: mg/kg
  replicates: critical-range
  usualDilution: {byVolume: 10, byMass: 10}

stability: {limit: 5}

suitability:
  resolution:
    - {analytes: [caffeine], partner: theobromine, widths: base, min: 1.5}
  plates: {analytes: [caffeine], constant: 5.54, min: 3000}

schedule: {checkEveryHours: 24, suitabilityEveryDays: 7}
comparison: {clause: 8.2, limit: reproducibility}

eachAnalyte:
  levels: [1, 5, 20, 50]
  range: {from: 10, to: 500}
  precision:
    - {upTo: 100, repeatability: 6, reproducibility: 12, delta: 10}
    - {repeatability: 4, reproducibility: 8, delta: 7}

analytes:
  - id: caffeine
    name: {en: caffeine, ru: кофеин}
    aliases: [CAF, "1,3,7-trimethylxanthine"]
    retentionMin: 6.2
  - id: theobromine
    name: theobromine
    retentionMin: 3.1

alerts:
  calibration-fit: {clause: 7.1, advice: Make fresh standards and calibrate again.}
  calibration-stability: {clause: 7.3}
