namespace RenEEL;

/// <summary>Lends members, and takes them back for reuse. One thread at a time.</summary>
internal sealed class MemberPool(Arena arena)
{
    private readonly Stack<Member> spares = [];

    public Member Rent(int nodeCount)
    {
        var member = spares.Count > 0 ? spares.Pop() : new Member();
        member.Resize(arena, nodeCount);
        return member;
    }

    public void Return(Member member) => spares.Push(member);
}
