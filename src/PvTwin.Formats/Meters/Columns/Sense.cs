namespace PvTwin.Formats.Meters.Columns;

/// <summary>The senses in <c>words.csv</c> that the code asks for by name.</summary>
internal static class Sense
{
    /// <summary>Stands for a word that <c>words.csv</c> lacks.</summary>
    public const string Unknown = "?";

    public const string Battery = "battery";
    public const string Generation = "generation";

    /// <summary>A running total, as in "Zählerstand".</summary>
    public const string Counter = "counter";

    /// <summary>The change of a running total, as in "Zähleränderung".</summary>
    public const string Delta = "delta";

    public const string Daily = "daily";
    public const string Energy = "energy";
    public const string Power = "power";
    public const string Mean = "mean";

    /// <summary>A word that adds nothing, such as "total" or a maker's name.</summary>
    public const string Filler = "filler";
}
