namespace PvTwin.Model.Twin.Facts;

/// <summary>One invoice. A battery bought later has no PV part: it is a private asset for VAT and income tax.</summary>
internal sealed record Purchase(
    DateOnly On,
    double PeakKwp,
    double PvGrossEur,
    double BatteryGrossEur,
    bool RoofIntegrated
);
