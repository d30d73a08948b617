namespace PvTwin.Identity;

public enum Role
{
    Owner,
    Installer,
    Utility,

    /// <summary>Makes accounts. It sees no system but its own and those shared with it.</summary>
    Admin,
}

public sealed record Account(Guid Id, string Name, Role Role);
