using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace PvTwin.Drills;

/// <summary>
/// Times the fleet's and the research's routes for an account that sees 10,000 systems with three metered years each.
/// </summary>
/// <remarks>
/// A few systems go through the service. The others are copies of their read models, with names, places, figures and
/// traits drawn anew. Streams and readings are not copied, since no list reads them.
/// </remarks>
internal static class FleetDrill
{
    private const int Systems = 10_000;
    private const int Originals = 20;
    private const int MeteredYears = 3;
    private const int OldestAgeYears = 20;
    private const int AgeSpanYears = 16;
    private const int BatteryModels = 6;
    private const int RunsPerRoute = 12;

    private const string ScatterSql = """
        select setseed(0.5);

        create function pg_temp.pick(words text) returns text volatile language sql as $$
            select choices[1 + floor(random() * cardinality(choices))::int]
            from string_to_array(words, ' ') choices
        $$;

        update pvtwin.mt_doc_system
        set search_name = 'house ' || left(id::text, 8);

        update pvtwin.mt_doc_fleet_entry
        set data = jsonb_set(data, '{summary,atStakeEur}', to_jsonb(round(random() * 3000)));

        update pvtwin.mt_doc_yields
        set data = jsonb_set(data, '{yields}', data -> 'yields' || jsonb_build_object(
            'latitude', 48 + 6 * random(),
            'longitude', 7 + 7 * random()));

        update pvtwin.mt_doc_research_year
        set data = jsonb_set(data, '{figures}', data -> 'figures' || jsonb_build_object(
            'selfConsumptionShare', random(),
            'selfSufficiency', random(),
            'loadMwh', 2 + 8 * random(),
            'pvKwpPerMwh', 0.3 + 3 * random(),
            'batteryKwhPerMwh', greatest(0, 4 * random() - 1.5),
            'intervals', data #> '{figures,intervals}' || jsonb_build_object(
                'summerShare', 0.4 + random() / 5,
                'daytimeShare', 0.5 + random() / 5),
            'traits', jsonb_build_object(
                'battery', pg_temp.pick('With Without'),
                'region', pg_temp.pick('North West East South'),
                'buildingType',
                    pg_temp.pick('Detached Detached Detached Terraced Apartments Farm Commercial Public Unknown'),
                'vintage', pg_temp.pick('Before2012 From2012 From2017 From2023'),
                'vatRegime', pg_temp.pick('Standard SmallBusiness'),
                'feedInRegime', pg_temp.pick('Tariff Tariff Tariff Expired'))));
        """;

    private static readonly SystemTable[] CopiedTables =
    [
        new("mt_doc_system"),
        new("mt_doc_fleet_entry"),
        new("mt_doc_yields"),
        new("mt_doc_research_changes"),
        new("mt_doc_research_year", IdColumn: "system_id"),
    ];

    private static readonly string[] Routes =
    [
        "fleet",
        "fleet?cursor=9900",
        "fleet?search=a1&sort=nextDeadline",
        "fleet?hasBattery=true&sort=batteryHealth",
        "fleet/totals",
        "fleet/deadlines?months=120",
        "fleet/battery-models",
        "fleet/yields",
        "fleet?format=csv",
        "research/self-consumption",
        "research/self-consumption?feedInRegime=expired",
        "research/profiles",
        "research/feed-in",
        "research/drivers",
        "research/changes",
    ];

    public static async Task RunAsync()
    {
        await using var bench = await Bench.StartAsync();
        var installer = await LoadFleetAsync(bench);

        var totals = await installer.ReadAsync("/v1/fleet/totals");
        totals.Number("systems").ShouldBe(Systems);
        var selfConsumption = await installer.ReadAsync("/v1/research/self-consumption");
        selfConsumption.Items()[0].Number("systems").ShouldBe(Systems);

        foreach (var route in Routes)
        {
            await TimeAsync(installer, route);
        }
    }

    /// <returns>The installer, who may manage every system and count it in research.</returns>
    private static async Task<Client> LoadFleetAsync(Bench bench)
    {
        var opened = await bench.Admin.PostAsync("/v1/accounts", new { name = "Fleet", role = "installer" });
        var account = opened.Expect(StatusCodes.Status201Created);
        var installer = bench.Program.As(account.Text("apiKey"));

        await RegisterOriginalsAsync(bench.Admin, account.Text("id"));
        await installer.ReadAsync("/v1/fleet");

        await bench.MultiplyAsync(Systems / Originals, CopiedTables);
        await bench.ExecuteAsync(ScatterSql);
        await bench.ExecuteAsync("vacuum analyze");
        return installer;
    }

    private static async Task TimeAsync(Client installer, string route)
    {
        var runsMs = await Measure.RepeatAsync(RunsPerRoute, () => Measure.MillisecondsAsync(GetAsync));
        var warmMs = runsMs[1..];
        Console.WriteLine(
            $"{route, -48} median {warmMs.Median(), 5:0} ms, slowest {warmMs.Max(), 5:0} ms, first {runsMs[0], 5:0} ms"
        );

        async Task GetAsync()
        {
            var answer = await installer.GetAsync("/v1/" + route);
            answer.Status.ShouldBe(StatusCodes.Status200OK);
        }
    }

    /// <param name="accountId">The account that gets access to each of them.</param>
    private static async Task RegisterOriginalsAsync(Client owner, string accountId)
    {
        var today = DateTime.UtcNow.Date;
        var firstDay = new DateTime(today.Year - MeteredYears, 1, 1);
        var readings = Samples.SameDaysCsv($"{firstDay:yyyy-MM-dd}", (today - firstDay).Days);
        var readingsWithBattery = WithIdleBattery(readings);

        for (var index = 0; index < Originals; index++)
        {
            var hasBattery = int.IsOddInteger(index);
            var system = await owner.RegisterAsync(Original(index, today.Year, hasBattery));
            await owner.WriteAsync(system + "/imports", hasBattery ? readingsWithBattery : readings);
            await owner.WriteAsync(system + "/events", Samples.Tariff($"{today.Year - 1}-01-01", priceEurPerKwh: 0.35));
            await owner.WriteAsync(system + "/grants", new { accountId, access = "manage" });
            await owner.WriteAsync(system + "/grants", new { accountId, access = "research" });
        }
    }

    private static JsonObject Original(int index, int thisYear, bool hasBattery)
    {
        var ageYears = OldestAgeYears - (index * AgeSpanYears / Originals);
        var house = Samples.House.With($"'commissionedOn': '{thisYear - ageYears}-03-01'");
        if (!hasBattery)
        {
            return house;
        }

        var model = $"Model {index % BatteryModels}";
        return house.With(
            $$"""'battery': { 'usableKwh': 8, 'model': '{{model}}', 'warrantyYears': 10, 'warrantyHealth': 0.8 }"""
        );
    }

    /// <summary>The same file, with two more columns in which the battery does nothing.</summary>
    private static byte[] WithIdleBattery(byte[] csv)
    {
        var lines = Encoding.UTF8.GetString(csv).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var header = $"{lines[0]},batteryChargeKwh,batteryDischargeKwh\n";
        var rows = lines.Skip(1).Select(row => $"{row},0,0\n");
        return Encoding.UTF8.GetBytes(header + string.Concat(rows));
    }
}
