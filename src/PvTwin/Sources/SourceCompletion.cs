using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Sources;

/// <summary>Spells out what a source's layout implies, and refuses a source that is incomplete even so.</summary>
internal static class SourceCompletion
{
    private const int MaxNameLength = 200;
    private const int MaxTags = 10;
    private const int FirstYear = 2000;
    private const int LastYear = 2099;

    private const string SolectrusMeasurement = "SENEC";

    /// <summary>SOLECTRUS's defaults for a SENEC system, whose house power leaves out the wallbox.</summary>
    private static readonly SeriesSpec[] SolectrusSeries =
    [
        new() { Channel = Channel.Generation, Field = "inverter_power" },
        new() { Channel = Channel.Consumption, Field = "house_power" },
        new() { Channel = Channel.Consumption, Field = "wallbox_charge_power" },
        new() { Channel = Channel.GridImport, Field = "grid_power_plus" },
        new() { Channel = Channel.GridExport, Field = "grid_power_minus" },
        new() { Channel = Channel.BatteryCharge, Field = "bat_power_plus" },
        new() { Channel = Channel.BatteryDischarge, Field = "bat_power_minus" },
        new() { Channel = Channel.StateOfCharge, Field = "bat_fuel_charge" },
    ];

    /// <returns>
    /// A plain <see cref="SourceSpec"/>, so the credentials of a <see cref="SetSource"/> stay behind.
    /// </returns>
    /// <exception cref="InvalidInputException">Something is missing that the layout does not imply.</exception>
    public static SourceSpec Complete(SourceSpec given)
    {
        var series = SeriesOf(given);
        var source = new SourceSpec
        {
            Url = given.Url,
            Layout = given.Layout,
            Language = given.Language ?? (given.Organization is null ? QueryLanguage.InfluxQl : QueryLanguage.Flux),
            Database = given.Database ?? DefaultDatabase(given.Layout),
            Organization = given.Organization,
            Series = series,
            Meter = ReadingsAdmission.MeterName(given.Meter),
            From = given.From,
        };

        Require.That(series.Count is >= 1 and <= SourceSpec.MaxSeries, "series", SourceSpecMessages.SeriesCount());
        Require.That(series.Count(one => one.IsStateOfCharge) <= 1, "series", SourceSpecMessages.TwoStatesOfCharge());
        CheckSettings(source);
        return source;
    }

    private static string? DefaultDatabase(SourceLayout layout) =>
        layout switch
        {
            SourceLayout.Solectrus => "solectrus",
            SourceLayout.HomeAssistant => "home_assistant",
            _ => null,
        };

    private static void CheckSettings(SourceSpec source)
    {
        Require.That(source.Database is not null, "database", SourceSpecMessages.NeededForCustomLayout());
        if (source.Language == QueryLanguage.Flux)
        {
            Require.That(source.Organization is not null, "organization", SourceSpecMessages.NeededForFlux());
        }

        if (source.From is { } from)
        {
            var isInRange = from.Year is >= FirstYear and <= LastYear;
            Require.That(isInRange, "from", SourceSpecMessages.YearOutOfRange(FirstYear, LastYear));
        }

        Require.Text(source.Database, MaxNameLength, "database");
        Require.Text(source.Organization, MaxNameLength, "organization");
    }

    /// <summary>The given series, and then the layout's own for the channels that those leave out.</summary>
    private static List<SeriesSpec> SeriesOf(SourceSpec source)
    {
        List<SeriesSpec> all = [.. source.Series ?? []];
        if (source.Layout == SourceLayout.Solectrus)
        {
            var givenChannels = all.Select(series => series.Channel).ToHashSet();
            all.AddRange(SolectrusSeries.Where(series => !givenChannels.Contains(series.Channel)));
        }

        return [.. all.Select((series, index) => CompleteSeries(series, source.Layout, $"series[{index}]"))];
    }

    private static SeriesSpec CompleteSeries(SeriesSpec given, SourceLayout layout, string path)
    {
        var series = given with { Unit = UnitOf(given, layout) };
        Require.That(
            series.IsStateOfCharge || series.Unit is not null,
            $"{path}.unit",
            SourceSpecMessages.UnitNeeded()
        );
        if (layout == SourceLayout.HomeAssistant)
        {
            Require.That(series.EntityId is not null, $"{path}.entityId", SourceSpecMessages.EntityNeeded());
        }

        if (series.EntityId is not null)
        {
            series = AsHomeAssistantWrites(series, series.EntityId);
        }
        else if (layout == SourceLayout.Solectrus)
        {
            series = series with { Measurement = series.Measurement ?? SolectrusMeasurement };
        }

        CheckSeries(series, path);
        return series;
    }

    private static Unit? UnitOf(SeriesSpec series, SourceLayout layout)
    {
        if (series.IsStateOfCharge)
        {
            return null;
        }

        return layout == SourceLayout.Solectrus ? series.Unit ?? Unit.W : series.Unit;
    }

    /// <summary>
    /// Home Assistant names a measurement after the unit, and tags each point with the entity's id less its domain:
    /// <c>grid_energy</c> for <c>sensor.grid_energy</c>.
    /// </summary>
    private static SeriesSpec AsHomeAssistantWrites(SeriesSpec series, string entityId)
    {
        var entityTag = new SeriesTag("entity_id", entityId[(entityId.IndexOf('.') + 1)..]);
        SeriesTag[] tags = [.. series.Tags ?? [], entityTag];
        return series with
        {
            Measurement = series.Measurement ?? series.Unit?.Symbol() ?? "%",
            Field = series.Field ?? "value",
            Tags = [.. tags.Distinct()],
            IsOnChange = series.IsOnChange ?? true,
        };
    }

    private static void CheckSeries(SeriesSpec series, string path)
    {
        var isPower = !series.IsStateOfCharge && !series.IsCounter;
        var tags = series.Tags ?? [];
        Require.That(series.Measurement is not null, $"{path}.measurement", SourceSpecMessages.Needed());
        Require.That(series.Field is not null, $"{path}.field", SourceSpecMessages.Needed());
        Require.That(series.Part is null || isPower, $"{path}.part", SourceSpecMessages.OnlyWithPower());
        Require.That(tags.Count <= MaxTags, $"{path}.tags", SourceSpecMessages.TooManyTags(MaxTags));
        Require.Text(series.Measurement, MaxNameLength, $"{path}.measurement");
        Require.Text(series.Field, MaxNameLength, $"{path}.field");

        var tagsField = series.EntityId is null ? $"{path}.tags" : $"{path}.entityId";
        foreach (var tag in tags)
        {
            Require.Text(tag.Name, MaxNameLength, tagsField);
            Require.Text(tag.Value, MaxNameLength, tagsField);
        }
    }
}
