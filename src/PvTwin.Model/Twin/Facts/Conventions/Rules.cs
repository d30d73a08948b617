namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// The conventions under which energy becomes money: German law, or those of a study. A study counts in years of life,
/// books each at its end, takes 19 % VAT throughout, and knows no clawback, exemption or levy. It assumes no change of
/// VAT regime.
/// </summary>
public sealed record Rules
{
    private Rules(string name, Conventions conventions)
    {
        Name = name;
        Conventions = conventions;
    }

    public static Rules Germany { get; } = new("germany", Conventions.GermanLaw);

    /// <summary>
    /// Output is capped at 70 % without a battery; a battery wears by its cycles alone, and never stops.
    /// </summary>
    public static Rules Aniello { get; } = new("aniello-2021", StudyConventions.Aniello);

    /// <summary>
    /// Own use is taxed at the retail price, the battery is depreciated, and tax falls due in its own year.
    /// </summary>
    public static Rules Kuckshinrichs { get; } = new("kuckshinrichs-2023", StudyConventions.Kuckshinrichs);

    /// <summary>Nothing ages, prices stand still, and the break-even price is that at which the IRR is zero.</summary>
    public static Rules Hirschburger { get; } = new("hirschburger-2020", StudyConventions.Hirschburger);

    public static Rules Thies { get; } = new("thies-2022", StudyConventions.Thies);

    public static IReadOnlyList<Rules> All { get; } = [Germany, Aniello, Kuckshinrichs, Hirschburger, Thies];

    public string Name { get; }

    internal Conventions Conventions { get; }

    /// <param name="name">Null for German law.</param>
    public static Rules Named(string? name)
    {
        if (name is null)
        {
            return Germany;
        }

        var named = All.FirstOrDefault(rules => rules.Name == name);
        if (named is null)
        {
            var knownNames = All.Select(rules => rules.Name).ToList();
            throw InvalidInputException.ForField("rules", RulesMessages.UnknownRules(knownNames));
        }

        return named;
    }
}
