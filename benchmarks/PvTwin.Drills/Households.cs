using System.Text.Json;
using PvTwin.Demo;
using PvTwin.Formats.Json;
using PvTwin.Formats.Market;
using PvTwin.Model.Metering;

namespace PvTwin.Drills;

/// <summary>The demo's systems without their faults, and with quarter-hour readings on all their channels.</summary>
internal static class Households
{
    /// <summary>So many go through the service, half of them with a battery. All others are copies.</summary>
    private const int Originals = 10;

    private static readonly DateOnly Today = DateOnly.FromDateTime(DateTime.UtcNow);

    /// <summary>The events are not copied, since working out an outlook does not read them.</summary>
    private static readonly SystemTable[] CopiedTables =
    [
        new("mt_streams"),
        new("mt_doc_system"),
        new("mt_doc_week", IdColumn: "system_id"),
        new("mt_doc_outlook"),
        new("mt_doc_fleet_entry"),
    ];

    /// <summary>Fills the bench with systems that have their readings and their outlooks.</summary>
    /// <returns>The paths of all systems.</returns>
    public static async Task<List<string>> LoadAsync(Bench bench, int systems, int years)
    {
        var withBattery = Of(years, hasBattery: true).Take(Originals / 2);
        var withoutBattery = Of(years, hasBattery: false).Take(Originals / 2);
        foreach (var sample in withBattery.Concat(withoutBattery))
        {
            await SendAsync(bench.Admin, sample);
        }

        await bench.MultiplyAsync(systems / Originals, CopiedTables);
        await bench.ExecuteAsync("vacuum analyze");
        await bench.ExecuteAsync("checkpoint");

        var ids = await bench.ScalarAsync<Guid[]>("select array_agg(id) from pvtwin.mt_doc_system");
        return [.. ids.Select(id => $"/v1/systems/{id}")];
    }

    /// <param name="years">The age of each, for all of which it has readings.</param>
    public static IEnumerable<SampleSystem> Of(int years, bool hasBattery) =>
        SampleFleet.On(Today).Where(sample => HasBattery(sample) == hasBattery).Select(sample => Aged(sample, years));

    public static IEnumerable<ReadingsPush> PushesOf(SampleSystem sample) =>
        SampleMeters.PushesOf(sample, BundledMarketData.Value, Today);

    public static byte[] Json<T>(T body) => JsonSerializer.SerializeToUtf8Bytes(body, TwinJson.Compact);

    /// <summary>Some intervals of a push, as a push of their own.</summary>
    public static ReadingsPush Part(this ReadingsPush whole, int first, int intervals)
    {
        return whole with
        {
            Start = whole.Start.AddMinutes(first * whole.IntervalMinutes),
            GenerationKwh = Cut(whole.GenerationKwh),
            ConsumptionKwh = Cut(whole.ConsumptionKwh),
            GridImportKwh = Cut(whole.GridImportKwh),
            GridExportKwh = Cut(whole.GridExportKwh),
            BatteryChargeKwh = Cut(whole.BatteryChargeKwh),
            BatteryDischargeKwh = Cut(whole.BatteryDischargeKwh),
            StateOfCharge = Cut(whole.StateOfCharge),
        };

        double?[]? Cut(IReadOnlyList<double?>? values) => values?.Skip(first).Take(intervals).ToArray();
    }

    private static bool HasBattery(SampleSystem sample) => sample.Spec.Battery is not null;

    private static SampleSystem Aged(SampleSystem sample, int years)
    {
        var spec = sample.Spec with { CommissionedOn = Today.AddYears(-years) };
        return new SampleSystem(spec, sample.Town) { MeteredYears = years };
    }

    private static async Task SendAsync(Client admin, SampleSystem sample)
    {
        var system = await admin.RegisterAsync(Json(sample.Spec));
        foreach (var push in PushesOf(sample))
        {
            await admin.WriteAsync(system + "/readings", Json(push));
        }

        // Reading the outlook has it worked out and stored.
        await admin.ReadAsync(system + "/outlook");
    }
}
