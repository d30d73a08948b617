using System.Net.Sockets;
using Marten.Exceptions;
using Npgsql;

namespace PvTwin.Core;

internal static class Outage
{
    /// <summary>Whether the same work may succeed once the database is back or less busy.</summary>
    public static bool Caused(Exception? fault) =>
        fault switch
        {
            null => false,
            NpgsqlException { IsTransient: true } or StreamLockedException or SocketException or TimeoutException =>
                true,
            _ => Caused(fault.InnerException),
        };
}
