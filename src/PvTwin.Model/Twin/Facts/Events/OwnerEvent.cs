namespace PvTwin.Model.Twin.Facts;

/// <summary>An event that a client may send.</summary>
public abstract record OwnerEvent : SystemEvent;
