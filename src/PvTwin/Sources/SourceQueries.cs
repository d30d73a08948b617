namespace PvTwin.Sources;

/// <summary>How the server condenses a series.</summary>
internal enum Condensing
{
    /// <summary>Every point.</summary>
    None,

    /// <summary>The mean of each five minutes, at their start.</summary>
    Mean,

    /// <summary>The last value of each five minutes, at their start.</summary>
    Last,

    /// <summary>The one last point of the whole period.</summary>
    Latest,
}

/// <summary>Writes queries in which an owner's names stay names.</summary>
internal static class SourceQueries
{
    public static string InfluxQl(SeriesSpec series, Condensing how, DateTimeOffset from, DateTimeOffset to)
    {
        static string Quoted(string text, char quote) =>
            quote + text.Replace(@"\", @"\\").Replace($"{quote}", $@"\{quote}") + quote;
        var field = Quoted(series.Field!, '"');
        return $"SELECT {how switch { Condensing.None => field, Condensing.Mean => $"mean({field})", _ => $"last({field})" }} FROM {Quoted(series.Measurement!, '"')} "
            + $"WHERE time >= {from.ToUnixTimeSeconds()}s AND time < {to.ToUnixTimeSeconds()}s"
            + string.Concat(
                (series.Tags ?? []).Select(tag => $" AND {Quoted(tag.Name, '"')} = {Quoted(tag.Value, '\'')}")
            )
            + (how is Condensing.Mean or Condensing.Last ? " GROUP BY time(5m) fill(none)" : "");
    }

    public static string Flux(string bucket, SeriesSpec series, Condensing how, DateTimeOffset from, DateTimeOffset to)
    {
        static string Quoted(string text) =>
            '"' + text.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("${", @"\${") + '"';
        SeriesTag[] tags =
        [
            new("_measurement", series.Measurement!),
            new("_field", series.Field!),
            .. series.Tags ?? [],
        ];
        return $"from(bucket: {Quoted(bucket)}) |> range(start: {from.ToUnixTimeSeconds()}, stop: {to.ToUnixTimeSeconds()})"
            + $" |> filter(fn: (r) => {string.Join(" and ", tags.Select(tag => $"r[{Quoted(tag.Name)}] == {Quoted(tag.Value)}"))})"
            + how switch
            {
                Condensing.None => "",
                Condensing.Latest => " |> last()",
                _ =>
                    $" |> aggregateWindow(every: 5m, fn: {(how == Condensing.Mean ? "mean" : "last")}, createEmpty: false, timeSrc: \"_start\")",
            }
            + " |> keep(columns: [\"_time\", \"_value\"])";
    }
}
