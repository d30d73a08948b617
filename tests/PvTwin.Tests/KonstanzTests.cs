namespace PvTwin.Tests;

/// <summary>
/// House 4 of Open Power System Data's household data (CoSSMic project, Konstanz). The energies were summed from its
/// counters, and the battery simulated hour by hour, by a separate script.
/// </summary>
public sealed class KonstanzTests(SharedService shared) : ApiTest(shared)
{
    [Fact]
    public async Task A_real_house_goes_from_upload_to_outlook()
    {
        var file = await File.ReadAllBytesAsync(
            Repository.RealFile("meters/konstanz-house4.csv"),
            TestContext.Current.CancellationToken
        );
        var system = await Owner.RegisterAsync(
            """
            { 'name': 'Konstanz 4', 'commissionedOn': '2015-10-10', 'site': { 'latitude': 47.66, 'longitude': 9.17 },
              'arrays': [{ 'peakKwp': 10 }], 'investment': { 'pvGrossEur': 17850 },
              'tariff': { 'priceEurPerKwh': 0.28 }, 'tax': { 'vatRegime': 'standard' } }
            """
        );
        await Owner.WriteAsync($"{system}/imports", file);

        var outlook = await Owner.ReadAsync($"{system}/outlook");
        var year = outlook.Year(2017);
        year.Number("energyKwh.generation").ShouldBe(11_710.034, 0.01);
        year.Number("energyKwh.gridExport").ShouldBe(9363.408, 0.01);
        year.Number("savingsEur").ShouldBe((11_710.034 - 9363.408) * 0.28, 0.01);
        year.Number("feedInEur").ShouldBe(9363.408 * 0.1231, 0.01);
        (outlook.Number("feedIn.eurPerKwh"), outlook.Text("feedIn.endsOn")).ShouldBe((0.1231, "2035-12-31"));
        (
            outlook.Text("vatSwitch.earliestOn"),
            outlook.Number("vatSwitch.clawbackEur"),
            outlook.Text("vatSwitch.clawbackFreeOn")
        ).ShouldBe(("2020-01-01", 427.5, "2021-01-01"));

        await Owner.WriteAsync($"{system}/events", Samples.Tariff("2017-01-01", 0.35));
        var repriced = await Owner.ReadAsync($"{system}/outlook");
        repriced.Year(2017).Number("savingsEur").ShouldBe((11_710.034 - 9363.408) * 0.35, 0.01);
        repriced.Year(2016).ToJsonString().ShouldBe(outlook.Year(2016).ToJsonString());
        (await Owner.ReadAsync($"{system}/outlook?version={outlook["version"]}"))
            .ToJsonString()
            .ShouldBe(outlook.ToJsonString());

        (await Owner.WriteAsync($"{system}/imports", file)).Number("eventsStored").ShouldBe(0);
        (await Owner.ReadAsync($"{system}/outlook")).ToJsonString().ShouldBe(repriced.ToJsonString());

        var withBattery = await Owner.WriteAsync(
            $"{system}/what-if",
            """
            { 'events': [{ 'type': 'batteryInstalled', 'effectiveOn': '2017-01-01',
                'usableKwh': 8.5, 'powerKw': 3.5, 'roundTripEfficiency': 0.9, 'grossEur': 8000 }] }
            """
        );
        withBattery.Year(2017).Number("energyKwh.batteryDischarge").ShouldBeNear(1630.5, 0.06);
    }
}
