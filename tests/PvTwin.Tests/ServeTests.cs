using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;

namespace PvTwin.Tests;

/// <summary>The program as an operator runs it.</summary>
public sealed partial class ServeTests(Postgres postgres) : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_private_database_keeps_its_data_across_a_kill_and_stops_with_the_service()
    {
        var data = folder["it's a $data, folder"];
        var pidFile = Path.Join(data, "postgres/cluster/postmaster.pid");
        await using var killed = await RunningProgram.StartAsync("serve", data);
        var key = Key().Match(killed.Output).Value;
        var system = await killed.As(key).RegisterAsync(Samples.House);
        await killed.SignalAsync("KILL");
        File.Exists(pidFile).ShouldBeTrue();

        await using var restarted = await RunningProgram.StartAsync("serve", data);
        await using var rival = new RunningProgram(["serve", "--urls", "http://127.0.0.1:0", "--data-dir", data]);

        (await rival.ExitCodeAsync()).ShouldBe(1);
        rival.Output.ShouldContain("Another PvTwin is using");
        restarted.Output.ShouldNotContain("pvt_");
        (await restarted.As(key).ReadAsync(system)).Text("system.name").ShouldBe("Plain");
        (await restarted.SignalAsync("TERM")).ShouldBe(0, restarted.Output);
        File.Exists(pidFile).ShouldBeFalse();
    }

    [Fact]
    public async Task A_configured_database_and_admin_key_are_used()
    {
        await using var program = await RunningProgram.StartAsync(
            "serve",
            folder.Path,
            ("ConnectionStrings__PvTwin", await postgres.NewDatabaseAsync()),
            ("PVTWIN_ADMIN_KEY", "set-by-the-operator")
        );

        (await program.As("set-by-the-operator").ReadAsync("/v1/account")).Text("role").ShouldBe("admin");
        program.Output.ShouldNotContain("set-by-the-operator");
        Directory.GetFileSystemEntries(folder.Path).ShouldBeEmpty();
    }

    [Fact]
    public async Task A_folder_is_imported_file_by_file_and_a_refused_file_holds_up_no_other()
    {
        await using var program = await RunningProgram.StartAsync(
            "serve",
            folder.Path,
            ("ConnectionStrings__PvTwin", await postgres.NewDatabaseAsync()),
            ("PVTWIN_ADMIN_KEY", "set-by-the-operator")
        );
        var system = await program.As("set-by-the-operator").RegisterAsync(Samples.House);
        Directory.CreateDirectory(folder["exports/2024"]);
        folder.Write("exports/2024/a.csv", "Dear customer"u8.ToArray());
        folder.Write("exports/2024/b.csv", Samples.SameDaysCsv("2024-01-01", 366));

        await using var import = new RunningProgram(
            ["import", system[^36..], folder["exports"], "--url", program.Address],
            ("PVTWIN_API_KEY", "set-by-the-operator")
        );

        (await import.ExitCodeAsync()).ShouldBe(1);
        import.Output.ShouldMatch(@"\[1/2\] .*a.csv: Line 1: this is no meter file.*\n\[2/2\] .*b.csv: read");
        (await program.As("set-by-the-operator").ReadAsync(system + "/outlook"))
            .Year(2024)
            .Number("energyKwh.generation")
            .ShouldBe(366 * 12);
    }

    [Theory]
    [InlineData("PVTWIN_POSTGRES_BIN", "{0}", "apt-get install postgresql")]
    [InlineData("ConnectionStrings__PvTwin", "Host={0};Password=hush", "cannot be used")]
    [InlineData("ConnectionStrings__PvTwin", "postgres://me:hush@db/pvtwin", "no connection string")]
    public async Task A_missing_database_ends_the_start_with_advice(string name, string value, string advice)
    {
        await using var program = new RunningProgram(
            ["serve", "--data-dir", folder.Path],
            (name, value.Replace("{0}", folder.Path))
        );

        (await program.ExitCodeAsync()).ShouldBe(1);
        program.Output.ShouldContain(advice);
        program.Output.ShouldNotContain("hush");
    }

    [Fact]
    public async Task A_port_in_use_ends_the_start_and_the_private_database()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();

        await using var program = new RunningProgram([
            "serve",
            "--urls",
            $"http://{taken.LocalEndpoint}",
            "--data-dir",
            folder.Path,
        ]);

        (await program.ExitCodeAsync()).ShouldBe(1, program.Output);
        program.Output.ShouldContain("--urls");
        File.Exists(folder["postgres/cluster/postmaster.pid"]).ShouldBeFalse();
    }

    [GeneratedRegex(@"pvt_[\w-]+")]
    private static partial Regex Key();
}
