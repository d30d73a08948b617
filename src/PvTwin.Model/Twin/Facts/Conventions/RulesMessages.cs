using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Whose conventions there are, as the sources of assumptions.</summary>
internal sealed class RulesMessages : MessageSet<RulesMessages>
{
    public static Message GermanLaw() => Entry(en: "German law", de: "Deutsches Recht");

    public static Message Aniello() => Entry(en: "Aniello et al. 2021", de: "Aniello et al. 2021");

    public static Message Kuckshinrichs() => Entry(en: "Kuckshinrichs et al. 2023", de: "Kuckshinrichs et al. 2023");

    public static Message Hirschburger() =>
        Entry(en: "Hirschburger and Weidlich 2020", de: "Hirschburger und Weidlich 2020");

    public static Message Thies() => Entry(en: "Thies 2022", de: "Thies 2022");

    public static Message UnknownRules(IReadOnlyList<string> names) =>
        Entry(en: $"must be one of {names}.", de: $"muss eines von diesen sein: {names}.");
}
