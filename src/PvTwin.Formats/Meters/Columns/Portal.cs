namespace PvTwin.Formats.Meters.Columns;

/// <summary>What a portal's files mean but do not say. A row of <c>portals.csv</c> applies to a table that has all the names of one of its signatures.</summary>
/// <param name="Columns">
/// Meanings for names that say too little alone. A minus reverses the sign. Two meanings make the column a flow, which is a part of both.
/// </param>
/// <param name="Unit">Of columns that name none. Power stands for energy in rows a day or more apart.</param>
/// <param name="KwhMeansKw">Empty, <c>always</c>, or <c>offTheMinute</c> for only where the times are those of samples.</param>
/// <param name="Warning">Is given when its unit is used.</param>
internal sealed record Portal(
    string[] Signatures,
    Dictionary<string, string> Columns,
    Unit? Unit,
    EnergyValues? Values,
    string KwhMeansKw,
    string Warning
)
{
    private static readonly List<Portal> All = BundledTable.Read("portals.csv", row => new Portal(
        row["signature"].ToString().Split(' '),
        row["columns"]
            .ToString()
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(pair => pair.Split('='))
            .ToDictionary(pair => pair[0], pair => pair[1]),
        ColumnHeader.UnitOf(row["unit"].ToString()),
        Enum.TryParse<EnergyValues>(row["values"].Span, ignoreCase: true, out var values) ? values : null,
        row["kwhMeansKw"].ToString(),
        row["warning"].ToString()
    ));

    public static Portal? Of(IReadOnlyList<ColumnHeader> headers) =>
        All.Find(portal =>
            Array.Exists(portal.Signatures, names =>
                !names.Split('+').Except(headers.Select(header => header.Plain)).Any()
            )
        );

    public ColumnHeader Apply(ColumnHeader header)
    {
        if (!Columns.TryGetValue(header.Plain, out var text))
        {
            return header;
        }

        var meanings = Array.ConvertAll(text.TrimStart('-').Split('+'), meaning =>
            Enum.Parse<Meaning>(meaning, ignoreCase: true)
        );
        return meanings is [var source, var sink]
            ? header with
            {
                Meaning = source,
                AlsoMeaning = sink,
                Part = header.Plain,
                Plain = "flow",
            }
            : header with
            {
                Meaning = meanings[0],
                IsReversed = text.StartsWith('-'),
            };
    }
}
