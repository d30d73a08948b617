namespace PvTwin.Model.Twin.Facts;

/// <summary>What may be given for the terms of feed-in.</summary>
internal static class FeedInRanges
{
    public static readonly ValidRange EurPerKwh = new(Min: 0, Max: 0.7, UnitMessages.FeedInRate());
    public static readonly ValidRange CapShare = new(Min: 0, Max: 1, UnitMessages.ShareOfPeakPower());

    public static void Check(SystemSpec spec)
    {
        CapShare.Check(spec.FeedInCap, "feedInCap");
        if (spec.FeedInRulesOn is { } rulesOn)
        {
            var isInYearBefore = rulesOn <= spec.CommissionedOn && rulesOn >= spec.CommissionedOn.AddYears(-1);
            Require.That(isInYearBefore, "feedInRulesOn", FieldRangeMessages.NotInYearBeforeCommissioning());
        }

        EurPerKwh.Check(spec.FeedInEurPerKwh, "feedInEurPerKwh");
    }
}
