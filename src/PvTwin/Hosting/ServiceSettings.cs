using System.Globalization;
using System.Net;
using MimeKit;
using PvTwin.Influx;

namespace PvTwin.Hosting;

/// <summary>What an operator sets.</summary>
public sealed record ServiceSettings
{
    public required string ConnectionString { get; init; }

    /// <summary>Whether no other process uses the database, so that there is no cluster to join.</summary>
    public bool IsOnlyNode { get; init; }

    /// <summary>The limit for each API key, and for each address without one.</summary>
    public int RequestsPerSecond { get; init; } = 2000;

    /// <summary>A stream that has been still for this long is re-projected.</summary>
    public TimeSpan QuietTime { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>How often Quartz looks for a missed run and for nodes that have died.</summary>
    public TimeSpan SchedulerPollTime { get; init; } = TimeSpan.FromSeconds(15);

    /// <summary>Private networks that webhooks and InfluxDB sources may reach all the same.</summary>
    public IReadOnlyList<IPNetwork> AllowedNetworks { get; init; } = [];

    /// <summary>Null while no mail is sent.</summary>
    public MailSettings? Mail { get; init; }

    /// <summary>The base address of PVGIS's API; null while nothing is fetched from it.</summary>
    public Uri? PvgisUrl { get; init; }

    /// <summary>The wait before a delivery's second attempt. Each later wait is four times the one before, up to half a day.</summary>
    public TimeSpan FirstRetryTime { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>Encrypts stored credentials. Without it, the one in <see cref="SecretKeyFile"/> does, which is made when first needed.</summary>
    public string? SecretKey { get; init; }

    public string? SecretKeyFile { get; init; }

    /// <summary>Null while no copy is kept in InfluxDB.</summary>
    public InfluxTarget? Influx { get; init; }

    /// <summary>How often the InfluxDB copy catches up.</summary>
    public TimeSpan CopyTime { get; init; } = TimeSpan.FromSeconds(15);

    /// <summary>An environment variable; null if it is unset or blank.</summary>
    internal static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name)?.Trim() is [_, ..] value ? value : null;

    internal ServiceSettings WithEnvironment() =>
        this with
        {
            RequestsPerSecond = Parsed("PVTWIN_REQUESTS_PER_SECOND", "a whole number above zero", text =>
                int.Parse(text, CultureInfo.InvariantCulture) is var limit and > 0 ? (int?)limit : null
            ) ?? RequestsPerSecond,
            AllowedNetworks = Parsed(
                "PVTWIN_ALLOWED_NETWORKS",
                "networks such as 192.168.1.0/24, separated by commas",
                text => text.Split(',', StringSplitOptions.TrimEntries).Select(IPNetwork.Parse).ToList()
            ) ?? AllowedNetworks,
            SecretKey = Parsed(Secrets.KeyVariable, "at least 32 random characters", text =>
                text.Length >= 32 ? text : null
            ) ?? SecretKey,
            Influx = Parsed("PVTWIN_INFLUX_URL", "an address such as http://127.0.0.1:8086", text =>
                new Uri(text.TrimEnd('/') + "/") is { Scheme: "http" or "https", UserInfo: "" } url ? url : null
            )
                is { } influx
                ? new InfluxTarget(
                    influx,
                    Parsed("PVTWIN_INFLUX_KIND", "influxDb1, influxDb2 or victoriaMetrics", text =>
                        text.Length > 2
                        && Enum.TryParse<InfluxKind>(text, ignoreCase: true, out var kind)
                        && Enum.IsDefined(kind)
                            ? (InfluxKind?)kind
                            : null
                    ) ?? InfluxKind.InfluxDb2,
                    Variable("PVTWIN_INFLUX_BUCKET") ?? "pvtwin",
                    Variable("PVTWIN_INFLUX_ORG") ?? "pvtwin",
                    Variable("PVTWIN_INFLUX_TOKEN")
                )
                : null,
            PvgisUrl = Parsed("PVTWIN_PVGIS_URL", "an address such as https://re.jrc.ec.europa.eu/api/v5_3", text =>
                new Uri(text.TrimEnd('/') + "/") is { Scheme: "http" or "https" } url ? url : null
            ),
            Mail = Parsed("PVTWIN_SMTP_URL", "an address such as smtp://user:password@host:587 or smtps://host", text =>
                new Uri(text) is { Scheme: "smtp" or "smtps", Host.Length: > 0 } url ? url : null
            )
                is { } server
                ? new MailSettings(
                    server,
                    Parsed("PVTWIN_MAIL_FROM", "a mail address", MailboxAddress.Parse)
                        ?? throw new SetupException("PVTWIN_SMTP_URL needs PVTWIN_MAIL_FROM.")
                )
                : null,
        };

    /// <returns>The default if the variable is unset. Its value is never shown, as it may hold a password.</returns>
    private static T? Parsed<T>(string name, string expected, Func<string, T?> parse)
    {
        try
        {
            return Variable(name) is { } text ? parse(text) ?? throw new FormatException() : default;
        }
        catch (Exception fault) when (fault is FormatException or OverflowException)
        {
            throw new SetupException($"{name} must be {expected}.");
        }
    }
}

public sealed record MailSettings(Uri Server, MailboxAddress From);

/// <summary>The service cannot start. The message tells the operator why, and what to do.</summary>
internal sealed class SetupException(string message) : Exception(message);
