namespace PvTwin.Model.Germany;

public enum Depreciation
{
    /// <summary>5 % a year, by month, § 7(1) EStG.</summary>
    Linear,

    /// <summary>Linear, plus the whole special allowance of § 7g(5) EStG in the first year.</summary>
    Special,

    /// <summary>A share of the book value, § 7(2) EStG, changing to linear once that is more.</summary>
    Declining,
}
