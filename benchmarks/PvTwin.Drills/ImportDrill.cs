using System.Text;
using PvTwin.Formats.Meters;
using PvTwin.Model;

namespace PvTwin.Drills;

/// <summary>Files of five-minute rows with all seven channels, as a German portal writes them.</summary>
internal static class ImportDrill
{
    public static async Task RunAsync()
    {
        (int Years, byte[] File)[] files = [(1, FileOf(1)), (10, FileOf(10))];
        foreach (var (years, file) in files)
        {
            var parsing = await Bench.MedianAsync(years == 1 ? 15 : 3, () =>
                Bench.SecondsAsync(() =>
                    Task.FromResult(MeterFile.Read(file, LocalCalendar.For(null)).Admit(DateTimeOffset.UtcNow, null))
                )
            );
            Console.WriteLine($"{years, 2} years, {file.Length >> 20} MB: parsed in {parsing:0.000} s");
        }

        await using var bench = await Bench.StartAsync();
        foreach (var (years, file) in files)
        {
            var storing = await Bench.MedianAsync(years == 1 ? 7 : 3, async () =>
            {
                var system = await bench.Admin.RegisterAsync(
                    Samples.House.With("'commissionedOn': '2015-01-01', 'site': { 'latitude': 51, 'longitude': 7 }")
                );
                await bench.Admin.ReadAsync(system + "/outlook");
                var seconds = await Bench.SecondsAsync(() => bench.Admin.WriteAsync(system + "/imports", file));
                await bench.Admin.ReadAsync(system + "/outlook");
                return seconds;
            });
            Console.WriteLine(
                $"{years, 2} years: sent, parsed and stored in {storing:0.00} s; the service's peak is {bench.Program.PeakMegabytes} MB"
            );
        }

        var target = await bench.Admin.RegisterAsync(Samples.House);
        using var tooLarge = new HttpRequestMessage(HttpMethod.Post, target + "/imports")
        {
            Content = new ByteArrayContent(new byte[MeterFile.MaxBytes + 1]),
            Headers = { ExpectContinue = true, Authorization = new("Bearer", Bench.AdminKey) },
        };
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri(bench.Program.Address),
        };
        var refusing = await Bench.SecondsAsync(async () =>
            ((int)(await http.SendAsync(tooLarge)).StatusCode).ShouldBe(413)
        );
        Console.WriteLine(
            $"A file past the limit is refused in {refusing:0.000} s; the peak is {bench.Program.PeakMegabytes} MB"
        );
    }

    private static byte[] FileOf(int years)
    {
        var (random, zone) = (new Random(1), TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));
        var text = new StringBuilder(
            "Uhrzeit;Netzbezug [kW];Netzeinspeisung [kW];Stromverbrauch [kW];Akkubeladung [kW];Akkuentnahme [kW];Stromerzeugung [kW];Akku Füllstand [%]\r\n"
        );
        for (var at = At("2016-01-01"); at.Year < 2016 + years; at = at.AddMinutes(5))
        {
            var (sun, load) = (
                Math.Max(0, 6 * Math.Sin((at.Hour - 5) * Math.PI / 13)) * random.NextDouble(),
                0.2 + random.NextDouble()
            );
            var (spare, lacking) = (Math.Max(0, sun - load) / 2, Math.Max(0, load - sun) / 2);
            text.Append($"{TimeZoneInfo.ConvertTime(at, zone):dd.MM.yyyy HH:mm:ss};")
                .Append(
                    $"{lacking:0.###};{spare:0.###};{load:0.###};{spare:0.###};{lacking:0.###};{sun:0.###};{random.Next(101)}\r\n".Replace(
                        '.',
                        ','
                    )
                );
        }

        return Encoding.UTF8.GetBytes(text.ToString());
    }
}
