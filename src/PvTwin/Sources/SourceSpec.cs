using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Sources;

public enum SourceLayout
{
    Solectrus,
    HomeAssistant,
    Custom,
}

public enum QueryLanguage
{
    InfluxQl,
    Flux,
}

public enum SignPart
{
    Positive,
    Negative,
}

public sealed record SeriesTag(string Name, string Value);

/// <summary>Where a channel's values are. Several series of one channel add up.</summary>
public sealed record SeriesSpec
{
    public required Channel Channel { get; init; }

    /// <summary>Home Assistant's sensor. It stands for the measurement, the field and the tag.</summary>
    public string? EntityId { get; init; }

    public string? Measurement { get; init; }

    public string? Field { get; init; }

    public IReadOnlyList<SeriesTag>? Tags { get; init; }

    /// <summary>Power or a counter. A state of charge has none, and is in per cent.</summary>
    public Unit? Unit { get; init; }

    /// <summary>For power whose sign tells the direction: the part that is this channel.</summary>
    public SignPart? Part { get; init; }

    /// <summary>Whether a point is written only when the value changes.</summary>
    public bool? IsOnChange { get; init; }

    internal bool IsCounter => Unit is Formats.Meters.Unit.Wh or Formats.Meters.Unit.Kwh or Formats.Meters.Unit.Mwh;
}

/// <summary>An owner's own InfluxDB, without its credentials.</summary>
public record SourceSpec
{
    public const int MaxSeries = 24;

    /// <summary>SOLECTRUS's defaults for a SENEC system, whose house power leaves out the wallbox.</summary>
    private static readonly (Channel Channel, string Field)[] Solectrus =
    [
        (Channel.Generation, "inverter_power"),
        (Channel.Consumption, "house_power"),
        (Channel.Consumption, "wallbox_charge_power"),
        (Channel.GridImport, "grid_power_plus"),
        (Channel.GridExport, "grid_power_minus"),
        (Channel.BatteryCharge, "bat_power_plus"),
        (Channel.BatteryDischarge, "bat_power_minus"),
        (Channel.StateOfCharge, "bat_fuel_charge"),
    ];

    public required string Url { get; init; }

    public required SourceLayout Layout { get; init; }

    /// <summary>Left out, Flux if an organization is given, else InfluxQL.</summary>
    public QueryLanguage? Language { get; init; }

    /// <summary>The database or bucket. Left out, <c>solectrus</c> or <c>home_assistant</c>.</summary>
    public string? Database { get; init; }

    /// <summary>Needed for Flux.</summary>
    public string? Organization { get; init; }

    /// <summary>Under SOLECTRUS's layout, these take the place of the defaults for their channels.</summary>
    public IReadOnlyList<SeriesSpec>? Series { get; init; }

    /// <summary>The meter's name; <c>main</c> if left out.</summary>
    public string? Meter { get; init; }

    /// <summary>The first day to pull. Left out, commissioning.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The same source with everything that its layout implies spelt out.</summary>
    /// <exception cref="InvalidInputException">Something is missing that the layout does not imply.</exception>
    internal SourceSpec Completed()
    {
        var given = Series ?? [];
        var defaults = Solectrus
            .Where(entry => Layout == SourceLayout.Solectrus && given.All(series => series.Channel != entry.Channel))
            .Select(entry => new SeriesSpec { Channel = entry.Channel, Field = entry.Field });
        var whole = new SourceSpec
        {
            Url = Url,
            Layout = Layout,
            Language = Language ?? (Organization is null ? QueryLanguage.InfluxQl : QueryLanguage.Flux),
            Database = Database
                ?? Layout switch
                {
                    SourceLayout.Solectrus => "solectrus",
                    SourceLayout.HomeAssistant => "home_assistant",
                    _ => null,
                },
            Organization = Organization,
            Series = [.. given.Concat(defaults).Select((series, index) => Completed(series, $"series[{index}]."))],
            Meter = Model.Twin.Facts.ReadingsAdmission.MeterName(Meter),
            From = From,
        };
        Require.That(whole.Series.Count is >= 1 and <= MaxSeries, "series", $"must hold 1 to {MaxSeries} series.");
        Require.That(
            whole.Series.Count(series => series.Channel == Channel.StateOfCharge) <= 1,
            "series",
            "holds more than one state of charge."
        );
        Require.That(whole.Database is not null, "database", "is needed for a custom layout.");
        Require.That(
            whole.Language != QueryLanguage.Flux || Organization is not null,
            "organization",
            "is needed for Flux."
        );
        Require.That(From is not { Year: < 2000 or >= 2100 }, "from", "must lie between 2000 and 2099.");
        Require.Text(Database, 200, "database");
        Require.Text(Organization, 200, "organization");
        return whole;
    }

    private SeriesSpec Completed(SeriesSpec series, string path)
    {
        var isState = series.Channel == Channel.StateOfCharge;
        var unit = isState ? null : series.Unit ?? (Layout == SourceLayout.Solectrus ? Unit.W : (Unit?)null);
        Require.That(
            isState || unit is not null,
            path + "unit",
            "is needed: w or kw for power; wh, kwh or mwh for a counter."
        );
        Require.That(
            Layout != SourceLayout.HomeAssistant || series.EntityId is not null,
            path + "entityId",
            "is needed, such as sensor.grid_energy."
        );
        var whole = series.EntityId is { } entity
            ? series with
            {
                Unit = unit,
                Measurement = series.Measurement ?? unit?.Symbol() ?? "%",
                Field = series.Field ?? "value",
                Tags =
                [
                    .. (series.Tags ?? [])
                        .Append(new SeriesTag("entity_id", entity[(entity.IndexOf('.') + 1)..]))
                        .Distinct(),
                ],
                IsOnChange = series.IsOnChange ?? true,
            }
            : series with
            {
                Unit = unit,
                Measurement = series.Measurement ?? (Layout == SourceLayout.Solectrus ? "SENEC" : null),
            };
        Require.That(whole.Measurement is not null, path + "measurement", "is needed.");
        Require.That(whole.Field is not null, path + "field", "is needed.");
        Require.That(whole.Part is null || !(isState || whole.IsCounter), path + "part", "goes only with power.");
        Require.That(whole.Tags is not { Count: > 10 }, path + "tags", "holds more than 10 tags, which is the limit.");
        Require.Text(whole.Measurement, 200, path + "measurement");
        Require.Text(whole.Field, 200, path + "field");
        foreach (var text in (whole.Tags ?? []).SelectMany(tag => new[] { tag.Name, tag.Value }))
        {
            Require.Text(text, 200, path + (series.EntityId is null ? "tags" : "entityId"));
        }

        return whole;
    }
}
