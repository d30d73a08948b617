namespace PvTwin.Core;

/// <summary>The PostgreSQL schemas that the service uses.</summary>
internal static class Schemas
{
    /// <summary>Marten's streams and documents.</summary>
    public const string Data = "pvtwin";

    /// <summary>Wolverine's inbox, outbox and queues.</summary>
    public const string Messages = "pvtwin_messages";
}
