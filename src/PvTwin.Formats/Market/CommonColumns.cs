using PvTwin.Formats.Tables;

namespace PvTwin.Formats.Market;

/// <summary>The columns that both <see cref="MarketTables"/> have: a row's period and its source.</summary>
internal sealed class CommonColumns(int fromColumn, int toColumn, int sourceColumn, Stamps dates)
{
    /// <summary>What a decoder leaves in the place of bytes that it could not read.</summary>
    private const char ReplacementCharacter = '\uFFFD';

    public static CommonColumns Of(NamedTable table)
    {
        var fromColumn = table.RequiredColumn("from");
        var toColumn = table.RequiredColumn("to");
        var sourceColumn = table.RequiredColumn("source");
        var dates = Stamps.Detect(table.Rows, fromColumn, given: null);
        return new CommonColumns(fromColumn, toColumn, sourceColumn, dates);
    }

    /// <returns>Both days are included. The last one is null if the period is open.</returns>
    public (DateOnly FirstDay, DateOnly? LastDay) PeriodIn(Row row)
    {
        DateOnly? lastDay = row[toColumn] == "" ? null : DayIn(row, toColumn);
        var firstDay = DayIn(row, fromColumn);
        if (lastDay < firstDay)
        {
            throw row.Error(MarketTableMessages.EndBeforeStart());
        }

        return (firstDay, lastDay);
    }

    public string SourceIn(Row row)
    {
        var source = row[sourceColumn];
        if (source == "" || source.Contains('\0'))
        {
            throw row.Error(MarketTableMessages.NoSource());
        }

        if (source.Contains(ReplacementCharacter))
        {
            throw row.Error(MarketTableMessages.UnreadableSource());
        }

        return source;
    }

    private DateOnly DayIn(Row row, int column) => dates.Read(row, row[column]).Local.Date.ToDateOnly();
}
