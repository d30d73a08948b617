using System.Globalization;
using Marten;
using PvTwin.Model;

namespace PvTwin.Core.Http;

/// <summary>A part of a list.</summary>
/// <param name="Next">The <c>cursor</c> of the following part; null at the end.</param>
public sealed record Page<T>(IReadOnlyList<T> Items, string? Next);

public record PageQuery
{
    public const int MaxLimit = 1000;

    /// <summary>The <c>next</c> of the previous page.</summary>
    public string? Cursor { get; init; }

    /// <summary>The most items to return, from 1 to 1000; 100 if left out.</summary>
    public int? Limit { get; init; }

    internal int Size()
    {
        Require.Between((double?)Limit, 1, MaxLimit, "limit", "the number of items on a page");
        return Limit ?? 100;
    }

    /// <summary>The position that the cursor stands for; zero at the start.</summary>
    internal int Position()
    {
        var position = 0;
        Require.That(
            Cursor is null || int.TryParse(Cursor, NumberStyles.None, CultureInfo.InvariantCulture, out position),
            "cursor",
            "is not one that this list gave. Use the next of the previous page."
        );
        return position;
    }

    /// <summary>Fetches this page of an ordered query.</summary>
    internal async Task<Page<TItem>> FetchAsync<TStored, TItem>(
        IQueryable<TStored> ordered,
        Func<TStored, TItem> show,
        CancellationToken cancellation
    )
        where TStored : notnull =>
        Cut((await ordered.Skip(Position()).Take(Size() + 1).ToListAsync(cancellation)).Select(show));

    /// <param name="fetched">The items from <see cref="Position"/> on; one more than fits tells that a page follows.</param>
    /// <param name="positionAfter">The position that follows an item; by default, items are counted.</param>
    internal Page<T> Cut<T>(IEnumerable<T> fetched, Func<T, long>? positionAfter = null)
    {
        var items = fetched.Take(Size() + 1).ToList();
        return items.Count > Size()
            ? new(
                items[..^1],
                (positionAfter?.Invoke(items[^2]) ?? (long)Position() + Size()).ToString(CultureInfo.InvariantCulture)
            )
            : new(items, null);
    }
}
