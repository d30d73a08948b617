using System.Net.Sockets;
using Marten.Exceptions;
using Npgsql;

namespace PvTwin.Core;

/// <summary>A time in which the database is down or too busy.</summary>
internal static class Outage
{
    /// <summary>Whether an outage caused the exception, so that the same work may succeed later.</summary>
    public static bool Caused(Exception? fault) =>
        fault is not null && (IsTransient(fault) || Caused(fault.InnerException));

    private static bool IsTransient(Exception fault) =>
        fault is NpgsqlException { IsTransient: true } or StreamLockedException or SocketException or TimeoutException;
}
