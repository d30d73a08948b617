using System.Text.Json;
using PvTwin.Demo;
using PvTwin.Formats.Json;
using PvTwin.Formats.Market;
using PvTwin.Model.Metering;

namespace PvTwin.Drills;

/// <summary>Ten of the demo's systems, half with a battery, with quarter-hour readings on all their channels.</summary>
internal static class Households
{
    private const int Count = 10;

    private static readonly DateOnly Today = DateOnly.FromDateTime(DateTime.UtcNow);

    /// <summary>Fills the bench with copies of them: their records, packed readings and outlooks, but not their events, which no review reads.</summary>
    /// <returns>The paths of all systems.</returns>
    public static async Task<List<string>> LoadAsync(Bench bench, int systems, int years)
    {
        foreach (
            var sample in Of(years, hasBattery: true)
                .Take(Count / 2)
                .Concat(Of(years, hasBattery: false).Take(Count / 2))
        )
        {
            var system = await bench.Admin.RegisterAsync(Json(sample.Spec));
            foreach (var push in PushesOf(sample))
            {
                await bench.Admin.WriteAsync(system + "/readings", Json(push));
            }

            await bench.Admin.ReadAsync(system + "/outlook");
        }

        await bench.MultiplyAsync(
            systems / Count,
            "mt_streams:id mt_doc_system:id mt_doc_week:system_id mt_doc_outlook:id mt_doc_fleet_entry:id"
        );
        await bench.SqlAsync("vacuum analyze");
        await bench.SqlAsync("checkpoint");
        return
        [
            .. ((Guid[])(await bench.SqlAsync("select array_agg(id) from pvtwin.mt_doc_system"))!).Select(id =>
                $"/v1/systems/{id}"
            ),
        ];
    }

    public static IEnumerable<SampleSystem> Of(int years, bool hasBattery) =>
        SampleFleet
            .On(Today)
            .Where(sample => sample.Spec.Battery is not null == hasBattery)
            .Select(sample => new SampleSystem(
                sample.Spec with
                {
                    CommissionedOn = Today.AddYears(-years),
                },
                sample.Town
            )
            {
                MeteredYears = years,
            });

    public static IEnumerable<ReadingsPush> PushesOf(SampleSystem sample) =>
        SampleMeters.PushesOf(sample, BundledMarketData.Value, Today);

    public static byte[] Json<T>(T body) => JsonSerializer.SerializeToUtf8Bytes(body, TwinJson.Compact);

    public static ReadingsPush Part(this ReadingsPush whole, int first, int intervals)
    {
        double?[]? Cut(IReadOnlyList<double?>? values) => values?.Skip(first).Take(intervals).ToArray();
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
    }
}
