namespace PvTwin.Model.Research;

/// <summary>What a row of a research table measures. All are fractions.</summary>
public enum Measure
{
    SelfConsumptionShare,
    SelfSufficiency,

    /// <summary>The highest export of a quarter-hour, over peak power.</summary>
    PeakFeedInShare,

    /// <summary>The share of the generation that a cap at 70 % of peak power would cut.</summary>
    CutShareAt70,
    CutShareAt60,
    CutShareAt50,

    /// <summary>The share of the generation that a study's cap cuts.</summary>
    CutShare,

    /// <summary>Consumption after, over consumption before, less one.</summary>
    ConsumptionGrowth,
}

/// <summary>A measure, with the way to read it off one observation.</summary>
internal sealed record MeasureOf<T>(Measure Measure, Func<T, double> ValueOf);
