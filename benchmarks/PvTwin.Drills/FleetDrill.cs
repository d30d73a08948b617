using System.Text;

namespace PvTwin.Drills;

/// <summary>
/// One account that may read, and count, 10,000 systems with three metered years each. Twenty go through the service; the others are
/// copies of their read models, with names, places, figures and traits drawn anew. Streams and readings are not copied, as no list reads them.
/// </summary>
internal static class FleetDrill
{
    private const int Originals = 20,
        Systems = 10_000;

    private const string Scatter = """
        select setseed(0.5);
        create function pg_temp.pick(words text) returns text volatile language sql as
            $$ select all_of[1 + floor(random() * cardinality(all_of))::int] from string_to_array(words, ' ') all_of $$;
        update pvtwin.mt_doc_system set search_name = 'house ' || left(id::text, 8);
        update pvtwin.mt_doc_fleet_entry set data = jsonb_set(data, '{summary,atStakeEur}', to_jsonb(round(random() * 3000)));
        update pvtwin.mt_doc_yields set data = jsonb_set(data, '{yields}',
            data -> 'yields' || jsonb_build_object('latitude', 48 + 6 * random(), 'longitude', 7 + 7 * random()));
        update pvtwin.mt_doc_research_year set data = jsonb_set(data, '{figures}', data -> 'figures' || jsonb_build_object(
            'selfConsumptionShare', random(), 'selfSufficiency', random(), 'loadMwh', 2 + 8 * random(),
            'pvKwpPerMwh', 0.3 + 3 * random(), 'batteryKwhPerMwh', greatest(0, 4 * random() - 1.5),
            'intervals', data #> '{figures,intervals}' || jsonb_build_object('summerShare', 0.4 + random() / 5, 'daytimeShare', 0.5 + random() / 5),
            'traits', jsonb_build_object(
                'battery', pg_temp.pick('With Without'), 'region', pg_temp.pick('North West East South'),
                'buildingType', pg_temp.pick('Detached Detached Detached Terraced Apartments Farm Commercial Public Unknown'),
                'vintage', pg_temp.pick('Before2012 From2012 From2017 From2023'), 'vatRegime', pg_temp.pick('Standard SmallBusiness'),
                'feedInRegime', pg_temp.pick('Tariff Tariff Tariff Expired'))));
        """;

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
        var owner = bench.Admin;
        var account = (await owner.PostAsync("/v1/accounts", new { name = "Fleet", role = "installer" })).Expect(201);
        var caller = bench.Program.As(account.Text("apiKey"));
        await RegisterAsync(owner, account.Text("id"));
        await caller.ReadAsync("/v1/fleet");
        await bench.MultiplyAsync(
            Systems / Originals,
            "mt_doc_system:id mt_doc_fleet_entry:id mt_doc_yields:id mt_doc_research_changes:id mt_doc_research_year:system_id"
        );
        await bench.SqlAsync(Scatter);
        await bench.SqlAsync("vacuum analyze");

        (await caller.ReadAsync("/v1/fleet/totals")).Number("systems").ShouldBe(Systems);
        (await caller.ReadAsync("/v1/research/self-consumption")).Items()[0].Number("systems").ShouldBe(Systems);
        foreach (var route in Routes)
        {
            List<double> runs = [];
            for (var run = 0; run < 12; run++)
            {
                runs.Add(
                    1000
                        * await Bench.SecondsAsync(async () =>
                            (await caller.GetAsync("/v1/" + route)).Status.ShouldBe(200)
                        )
                );
            }

            var warm = runs.Skip(1).Order().ToList();
            Console.WriteLine(
                $"{route, -48} median {warm[warm.Count / 2], 5:0} ms, slowest {warm[^1], 5:0} ms, first {runs[0], 5:0} ms"
            );
        }
    }

    private static async Task RegisterAsync(Client owner, string accountId)
    {
        var (year, today) = (DateTime.UtcNow.Year, DateTime.UtcNow.Date);
        var readings = Samples.SameDaysCsv($"{year - 3}-01-01", (today - new DateTime(year - 3, 1, 1)).Days);
        for (var at = 0; at < Originals; at++)
        {
            var hasBattery = at % 2 == 1;
            var system = await owner.RegisterAsync(
                Samples.House.With(
                    $"'commissionedOn': '{year - 20 + (at * 16 / Originals)}-03-01'"
                        + (
                            hasBattery
                                ? $", 'battery': {{ 'usableKwh': 8, 'model': 'Model {at % 6}', 'warrantyYears': 10, 'warrantyHealth': 0.8 }}"
                                : ""
                        )
                )
            );
            var withIdleBattery = Encoding
                .UTF8.GetString(readings)
                .Replace("\n", ",0,0\n")
                .Replace("Kwh,0,0", "Kwh,batteryChargeKwh,batteryDischargeKwh");
            await owner.WriteAsync(
                system + "/imports",
                hasBattery ? Encoding.UTF8.GetBytes(withIdleBattery) : readings
            );
            await owner.WriteAsync(system + "/events", Samples.Tariff($"{year - 1}-01-01", 0.35));
            await owner.WriteAsync(system + "/grants", new { accountId, access = "manage" });
            await owner.WriteAsync(system + "/grants", new { accountId, access = "research" });
        }
    }
}
