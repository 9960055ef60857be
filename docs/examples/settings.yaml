# AN EXAMPLE, with made-up figures. docs/administrator/settings.md explains each key.
methods:
  gost-34229:
    sigmaIntermediate: 4.5
    checkEveryHours: 12
    overdueHolds: [check-overdue]
    signals: {six-trend: off}
    analytes:
      E129: {absorptivity: 26800}

instruments:
  hplc-2:
    gost-34229:
      stabilityLimit: 8
      analytes:
        tartrazine: {sigmaIntermediate: 3.5, retentionMin: 11.9}
