using System.Net;
using System.Net.Sockets;
using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Core;

/// <summary>
/// Calls addresses that users gave. An address is checked after its name was resolved, and just before connecting, so
/// that neither a name nor a redirect leads into the operator's own network.
/// </summary>
public sealed class OutboundHttp : IDisposable
{
    private const int MaxUrlLength = 2000;

    private static readonly TimeSpan RequestTimeout = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan ConnectionLifetime = TimeSpan.FromMinutes(2);

    /// <summary>IANA's special-purpose ranges.</summary>
    private static readonly IPNetwork[] NonPublicNetworks =
    [
        IPNetwork.Parse("0.0.0.0/8"), // This network
        IPNetwork.Parse("10.0.0.0/8"), // Private
        IPNetwork.Parse("100.64.0.0/10"), // Carrier-grade NAT
        IPNetwork.Parse("127.0.0.0/8"), // Loopback
        IPNetwork.Parse("169.254.0.0/16"), // Link-local
        IPNetwork.Parse("172.16.0.0/12"), // Private
        IPNetwork.Parse("192.0.0.0/24"), // Protocol assignments
        IPNetwork.Parse("192.0.2.0/24"), // Documentation
        IPNetwork.Parse("192.88.99.0/24"), // 6to4 relays
        IPNetwork.Parse("192.168.0.0/16"), // Private
        IPNetwork.Parse("198.18.0.0/15"), // Benchmarking
        IPNetwork.Parse("198.51.100.0/24"), // Documentation
        IPNetwork.Parse("203.0.113.0/24"), // Documentation
        IPNetwork.Parse("224.0.0.0/3"), // Multicast and reserved
        IPNetwork.Parse("::/3"), // This range and the next two are all of IPv6 except global unicast.
        IPNetwork.Parse("4000::/2"),
        IPNetwork.Parse("8000::/1"),
        IPNetwork.Parse("2001::/23"), // Protocol assignments, with Teredo, which wraps an IPv4 address
        IPNetwork.Parse("2001:db8::/32"), // Documentation
        IPNetwork.Parse("2002::/16"), // 6to4, which wraps an IPv4 address
    ];

    private readonly IReadOnlyList<IPNetwork> allowedNetworks;

    public OutboundHttp(ServiceSettings settings)
    {
        allowedNetworks = settings.AllowedNetworks;
        Client = new HttpClient(NewHandler()) { Timeout = RequestTimeout };
    }

    /// <summary>A client that connects only to allowed addresses, and follows no redirect by itself.</summary>
    public HttpClient Client { get; }

    /// <summary>Whether an address is public, or lies in a network that the operator has allowed.</summary>
    public static bool IsAllowed(IPAddress address, IReadOnlyList<IPNetwork> allowed)
    {
        var unmapped = address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address;
        return LiesIn(allowed, unmapped) || !LiesIn(NonPublicNetworks, unmapped);
    }

    /// <summary>Makes a handler that connects only to allowed addresses, for a library with its own client.</summary>
    public SocketsHttpHandler NewHandler() =>
        new()
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
            PooledConnectionLifetime = ConnectionLifetime,
            ConnectCallback = ConnectAsync,
        };

    /// <summary>Parses a user's URL, and refuses what can be seen to be wrong without resolving a name.</summary>
    public Uri ParseUrl(string text, string field)
    {
        Require.Text(text, MaxUrlLength, field);
        if (!Uri.TryCreate(text, UriKind.Absolute, out var url) || !IsWebAddressWithoutPassword(url))
        {
            throw InvalidInputException.ForField(field, OutboundMessages.NotAWebAddress());
        }

        if (EvidentAddressOf(url) is { } address && !IsAllowed(address, allowedNetworks))
        {
            throw InvalidInputException.ForField(field, OutboundMessages.PrivateAddress(url.Host));
        }

        return url;
    }

    public void Dispose() => Client.Dispose();

    /// <summary>Why a call failed, in a form that can be stored: PostgreSQL takes no NUL in a text.</summary>
    internal static Message ReasonFor(Exception exception)
    {
        var cause = exception.GetBaseException();
        var detail = cause.Message.Replace('\0', '?');
        var failedRequest = exception as HttpRequestException ?? exception.InnerException as HttpRequestException;
        return (cause, failedRequest?.HttpRequestError) switch
        {
            (PrivateAddressException refused, _) => refused.Text,
            (SocketException { SocketErrorCode: SocketError.HostNotFound or SocketError.TryAgain }, _) =>
                ConnectionMessages.UnknownHost(detail),
            (_, HttpRequestError.SecureConnectionError) => ConnectionMessages.NoSecureConnection(detail),
            (SocketException, _) => ConnectionMessages.NoConnection(detail),
            (IOException, _) => ConnectionMessages.BrokenAnswer(detail),

            // The server's own words, such as InfluxDB's reason for refusing a query.
            _ => Message.Verbatim(detail),
        };
    }

    private static bool LiesIn(IEnumerable<IPNetwork> networks, IPAddress address) =>
        networks.Any(network =>
            network.BaseAddress.AddressFamily == address.AddressFamily && network.Contains(address)
        );

    private static bool IsWebAddressWithoutPassword(Uri url) => url is { Scheme: "http" or "https", UserInfo: "" };

    /// <returns>Null if the host is a name that must be resolved.</returns>
    private static IPAddress? EvidentAddressOf(Uri url)
    {
        if (IPAddress.TryParse(url.IdnHost, out var literal))
        {
            return literal;
        }

        return url.IsLoopback ? IPAddress.Loopback : null;
    }

    private static async Task<IPAddress[]> ResolveAsync(string host, CancellationToken cancellation) =>
        IPAddress.TryParse(host, out var literal) ? [literal] : await Dns.GetHostAddressesAsync(host, cancellation);

    private async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancellation)
    {
        var server = context.DnsEndPoint;
        var resolved = await ResolveAsync(server.Host, cancellation);
        var addresses = Array.FindAll(resolved, address => IsAllowed(address, allowedNetworks));
        if (addresses.Length == 0)
        {
            throw new PrivateAddressException(OutboundMessages.PrivateAddress(server.Host));
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(addresses, server.Port, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    private sealed class PrivateAddressException(Message text) : HttpRequestException(text.English)
    {
        public Message Text { get; } = text;
    }
}
