using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters.Columns;

/// <summary>When a portal's columns that are headed "kWh" in fact hold kW.</summary>
internal enum KwhMeansKw
{
    Never,
    Always,

    /// <summary>Only where times do not fall on whole minutes, which shows that the rows are samples.</summary>
    OffTheMinute,
}

/// <summary>What a portal's files mean but do not say: a row of <c>portals.csv</c>.</summary>
internal sealed record Portal
{
    private static readonly List<Portal> All = BundledTable.Read("portals.csv", row => new Portal
    {
        Signatures = [.. row["signature"].ToString().Split(' ').Select(names => names.Split('+'))],
        Meanings = MeaningsIn(row["columns"].ToString()),
        Unit = Units.FromWord(row["unit"].ToString()),
        Values = Choice<EnergyValues>(row["values"].ToString()),
        KwhMeansKw = Choice<KwhMeansKw>(row["kwhMeansKw"].ToString()) ?? KwhMeansKw.Never,
        Warning = WarningNamed(row["warning"].ToString()),
    });

    /// <summary>Sets of plain column names. A table is the portal's if it has all the names of one set.</summary>
    public required IReadOnlyList<string[]> Signatures { get; init; }

    /// <summary>
    /// The meanings of plain names that say too little alone. A leading minus reverses the sign. Two meanings joined by
    /// a plus make the column a flow, which is a part of both.
    /// </summary>
    public required Dictionary<string, string> Meanings { get; init; }

    /// <summary>The unit of the columns that name none. In rows a day or more apart, W stands for Wh.</summary>
    public Unit? Unit { get; init; }

    public EnergyValues? Values { get; init; }

    public KwhMeansKw KwhMeansKw { get; init; }

    /// <summary>The warning to give when a column takes its unit from the portal.</summary>
    public Message? Warning { get; init; }

    /// <returns>Null if the table is no known portal's.</returns>
    public static Portal? Of(IReadOnlyList<ColumnHeader> headers)
    {
        var names = headers.Select(header => header.Plain).ToHashSet();
        return All.Find(portal => portal.Signatures.Any(names.IsSupersetOf));
    }

    /// <summary>The header with the meaning that it has in this portal's files.</summary>
    public ColumnHeader Apply(ColumnHeader header)
    {
        if (!Meanings.TryGetValue(header.Plain, out var text))
        {
            return header;
        }

        var words = text.TrimStart('-').Split('+');
        var meanings = Array.ConvertAll(words, word => Enum.Parse<Meaning>(word, ignoreCase: true));
        if (meanings is [var source, var sink])
        {
            // As parts of one name, the flows of a channel add up.
            return header with { Meaning = source, AlsoMeaning = sink, Part = header.Plain, Plain = "flow" };
        }

        return header with
        {
            Meaning = meanings[0],
            IsReversed = text.StartsWith('-'),
        };
    }

    private static Dictionary<string, string> MeaningsIn(string pairs) =>
        pairs
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]);

    private static T? Choice<T>(string word)
        where T : struct, Enum => word == "" ? null : Enum.Parse<T>(word, ignoreCase: true);

    private static Message? WarningNamed(string name) =>
        name switch
        {
            "" => null,
            "senecHoldsPower" => PortalMessages.SenecHoldsPower(),
            "sonnenNamesNoUnit" => PortalMessages.SonnenNamesNoUnit(),
            _ => throw new InvalidOperationException($"portals.csv names the warning {name}, which has no message."),
        };
}
