using System.CommandLine;
using System.IO.Compression;
using System.Net.Http.Headers;
using System.Text.Json;
using System.Text.Json.Nodes;
using PvTwin.Core;
using PvTwin.Formats.Json;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Readings;

namespace PvTwin.Cli;

/// <param name="Error">Why the file was refused; null if it was read.</param>
internal sealed record SentFile(string File, ImportReport? Report, string? Error);

internal static class ImportCommand
{
    private const string KeyVariable = "PVTWIN_API_KEY";

    public static Command Create()
    {
        var system = new Argument<Guid>("SYSTEM") { Description = "The system's id" };
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Meter files, or folders of them",
            Arity = ArgumentArity.OneOrMore,
        };
        var url = new Option<string>("--url")
        {
            Description = "The service",
            DefaultValueFactory = _ => EnvironmentVariables.Read("PVTWIN_URL") ?? "http://127.0.0.1:5280",
        };
        var key = new Option<string>("--key")
        {
            Description = $"The API key. {KeyVariable} keeps it out of the shell's history",
        };
        var meter = new Option<string>("--meter") { Description = "The meter's name", HelpName = "NAME" };
        var dryRun = new Option<bool>("--dry-run") { Description = "Report, but store nothing" };
        var together = new Option<bool>("--together")
        {
            Description = "Send all files as one import, in which phases add up and counters run on",
        };
        var json = Commands.JsonOption();
        var command = new Command(
            "import",
            "Send meter files to a running service. A file that is refused holds up no other."
        )
        {
            system,
            paths,
            url,
            key,
            meter,
            dryRun,
            together,
            json,
        };
        var flags = new ImportFlags(command);
        command.SetAction(
            async (given, cancellation) =>
            {
                var query = JsonSerializer
                    .SerializeToNode(flags.From(given), TwinJson.Compact)
                    .Deserialize<ImportQuery>(TwinJson.Options)!;
                query = query with { Meter = given.GetValue(meter), DryRun = given.GetValue(dryRun) };
                using var http = ClientFor(
                    given.GetRequiredValue(url),
                    given.GetValue(key) ?? EnvironmentVariables.Read(KeyVariable)
                );
                var route =
                    $"v1/systems/{given.GetValue(system)}/imports?"
                    + string.Join(
                        '&',
                        JsonSerializer
                            .SerializeToNode(query, TwinJson.Compact)!
                            .AsObject()
                            .Select(option => $"{option.Key}={Uri.EscapeDataString(option.Value!.ToString())}")
                    );
                var files = Files(given.GetRequiredValue(paths));
                List<(string Name, Func<byte[]> Read)> loads = given.GetValue(together)
                    ? [($"{files.Count} files", () => Zip(files))]
                    : files.ConvertAll(file => (file, (Func<byte[]>)(() => InputFiles.Read(file, bytes => bytes))));
                List<SentFile> sent = [];
                foreach (var (name, read) in loads)
                {
                    sent.Add(await SendAsync(http, route, name, read, cancellation));
                    await given.InvocationConfiguration.Error.WriteLineAsync(
                        Terminal.Plain($"[{sent.Count}/{loads.Count}] {name}: {sent[^1].Error ?? "read"}")
                    );
                }

                new Terminal(given).Show(sent, given.GetValue(json), terminal => Print(terminal, sent));
                return sent.Exists(file => file.Error is not null) ? Commands.Failed : Commands.Done;
            }
        );
        return command;
    }

    private static HttpClient ClientFor(string url, string? key)
    {
        Require.That(
            Uri.TryCreate(url.TrimEnd('/') + "/", UriKind.Absolute, out var address)
                && address.Scheme is "http" or "https",
            "--url",
            "must be an http or https address."
        );
        Require.That(
            key?.All(letter => letter is >= ' ' and <= '~') == true,
            "--key",
            $"is needed, or the variable {KeyVariable}."
        );
        return new HttpClient
        {
            BaseAddress = address,
            Timeout = TimeSpan.FromMinutes(30),
            DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", key) },
        };
    }

    /// <summary>Of a folder, the files that look like tables, in order of name.</summary>
    private static List<string> Files(string[] paths)
    {
        string[] kinds = [".csv", ".tsv", ".txt", ".xlsx", ".xls", ".zip", ".gz", ".edi"];
        return
        [
            .. paths.SelectMany(path =>
                !Directory.Exists(path) ? [path]
                : Directory
                    .EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true })
                    .Where(file =>
                        kinds.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase)
                        && Path.GetFileName(file) is not ['~', '$', ..]
                    )
                    .Order(StringComparer.Ordinal)
                    .ToList()
                    is [_, ..] found
                    ? found
                : throw InvalidInputException.ForWhole(
                    $"{path}: the folder holds no file ending in {string.Join(", ", kinds)}."
                )
            ),
        ];
    }

    private static byte[] Zip(List<string> files)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var file in files)
            {
                using var entry = zip.CreateEntry(file, CompressionLevel.Fastest).Open();
                entry.Write(InputFiles.Read(file, bytes => bytes));
                MeterFile.RequireSize(packed.Length);
            }
        }

        return packed.ToArray();
    }

    private static async Task<SentFile> SendAsync(
        HttpClient http,
        string route,
        string name,
        Func<byte[]> read,
        CancellationToken cancellation
    )
    {
        try
        {
            using var content = new ByteArrayContent(read());
            using var answer = await http.PostAsync(new Uri(route, UriKind.Relative), content, cancellation);
            var body = JsonNode.Parse(await answer.Content.ReadAsStringAsync(cancellation));

            // Only a refusal of the file itself leaves hope for the next one.
            return answer.IsSuccessStatusCode
                    ? new SentFile(name, body.Deserialize<ImportReport>(TwinJson.Options), null)
                : (int)answer.StatusCode is 400 or 413 ? new SentFile(name, null, $"{body?["detail"]}")
                : throw new SetupException(
                    $"The service answered {(int)answer.StatusCode}: {Terminal.Plain($"{body?["detail"]}")}"
                );
        }
        catch (InvalidInputException fault)
        {
            return new SentFile(name, null, fault.Message);
        }
        catch (Exception fault) when (fault is HttpRequestException or JsonException or TaskCanceledException)
        {
            throw new SetupException(
                $"No PvTwin answers at {http.BaseAddress}: {fault.GetBaseException().Message} Importing again is safe."
            );
        }
    }

    private static void Print(Terminal terminal, List<SentFile> sent)
    {
        terminal.Table(
            "Imports",
            ["File", "From", "To", "Import id", "Events stored"],
            sent.Select(file =>
                file.Report is { } report
                    ? [file.File, $"{report.From:u}", $"{report.To:u}", $"{report.ImportId}", $"{report.EventsStored}"]
                    : new[] { file.File, "refused", "", "", "" }
            ),
            firstNumberColumn: 4
        );
        terminal.Notes(
            "Warnings",
            [
                .. sent.SelectMany(file => (file.Report?.Warnings ?? []).Select(warning => (warning, file.File)))
                    .GroupBy(entry => entry.warning, entry => entry.File)
                    .Select(same =>
                        $"{same.First()}{(same.Count() > 1 ? $" and {same.Count() - 1} more" : "")}: {same.Key}"
                    ),
            ]
        );
    }
}
