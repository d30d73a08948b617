using System.Net;
using System.Net.Sockets;
using PvTwin.Model;

namespace PvTwin.Core;

/// <summary>
/// Calls addresses that users gave. Each connection is made to an address that was checked after its name was resolved, so that
/// neither a name nor a redirect leads into the operator's own network.
/// </summary>
public sealed class OutboundHttp : IDisposable
{
    /// <summary>IANA's special-purpose ranges, and for IPv6 all but global unicast, less the ranges that wrap an IPv4 address.</summary>
    private static readonly IPNetwork[] NotPublic =
    [
        .. (
            "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24 192.88.99.0/24 192.168.0.0/16 "
            + "198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3 ::/3 4000::/2 8000::/1 2001::/23 2001:db8::/32 2002::/16"
        )
            .Split(' ')
            .Select(IPNetwork.Parse),
    ];

    private readonly IReadOnlyList<IPNetwork> allowed;

    public OutboundHttp(ServiceSettings settings)
    {
        allowed = settings.AllowedNetworks;
        Client = new HttpClient(NewHandler()) { Timeout = TimeSpan.FromSeconds(20) };
    }

    /// <summary>It follows no redirect by itself.</summary>
    public HttpClient Client { get; }

    public static bool IsAllowed(IPAddress address, IReadOnlyList<IPNetwork> allowed)
    {
        var plain = address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address;
        bool Holds(IPNetwork network) =>
            network.BaseAddress.AddressFamily == plain.AddressFamily && network.Contains(plain);
        return allowed.Any(Holds) || !NotPublic.Any(Holds);
    }

    public SocketsHttpHandler NewHandler() =>
        new()
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
            ConnectCallback = ConnectAsync,
        };

    /// <summary>Refuses what can be seen without resolving a name.</summary>
    public Uri Check(string text, string field)
    {
        Require.Text(text, 2000, field);
        Require.That(
            Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "http" or "https", UserInfo: "" },
            field,
            "must be an http or https address without a password in it."
        );
        var address =
            IPAddress.TryParse(url!.IdnHost, out var literal) ? literal
            : url.IsLoopback ? IPAddress.Loopback
            : null;
        Require.That(address is null || IsAllowed(address, allowed), field, Refused(url.Host));
        return url;
    }

    public void Dispose() => Client.Dispose();

    private static string Refused(string host) =>
        $"{host} is a private or loopback address. The operator can allow its network in PVTWIN_ALLOWED_NETWORKS.";

    private async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancellation)
    {
        var (host, port) = (context.DnsEndPoint.Host, context.DnsEndPoint.Port);
        var addresses = Array.FindAll(
            IPAddress.TryParse(host, out var literal) ? [literal] : await Dns.GetHostAddressesAsync(host, cancellation),
            address => IsAllowed(address, allowed)
        );
        if (addresses.Length == 0)
        {
            throw new HttpRequestException(Refused(host));
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(addresses, port, cancellation);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
